package com.acme;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Random;

@ApplicationScoped
public class Tickets {
    public String next() {
        return desk() + "-" + System.currentTimeMillis() + "-" + new Random().nextInt();
    }

    static String desk() {
        return "real";
    }
}
