package com.acme.shop;

/** A place on the shop floor. */
public record Point(int x, int y) {
    public Point above() {
        return new Point(x, y + 1);
    }
}
