package com.acme.shop;

/** Shows the customer what is due. */
public final class PriceScreen extends Screen {
    private static final String CURRENCY = System.getProperty("shop.currency", "USD");

    private final String label;

    public PriceScreen(String label) {
        super(20);
        this.label = label;
    }

    public static String price(long amount) {
        return amount + " " + CURRENCY;
    }

    public String show(long amount) {
        return label + ": " + price(amount);
    }
}
