package com.acme;

public class Device {
    public Device() {
        throw new IllegalStateException("not plugged in");
    }

    public static class Scale extends Device {
        private int grams;

        public int weigh(int more) {
            grams += more;
            return grams;
        }
    }
}
