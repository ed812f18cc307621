package com.acme;

public class Fines {
    public static int centsPerDay() {
        return 10;
    }

    public static String office() {
        return "real";
    }

    public int forDays(int days) {
        return days * centsPerDay();
    }
}
