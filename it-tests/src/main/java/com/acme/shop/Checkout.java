package com.acme.shop;

/** Ties the shop's awkward parts together. */
public class Checkout {
    private int discountPercent;

    public double inEuros(double dollars) {
        return dollars * Rates.of("EUR", 2026);
    }

    public void reserve(int... articles) {
        for (int article : articles) {
            Stock.reserve(article);
        }
    }

    public String pay(long cents) {
        return "Paid: " + new Terminal("COM1").charge(total(cents));
    }

    public long total(long cents) {
        return discounted(cents) + shipping();
    }

    public String thank(String customer) {
        return Mailer.send(new Letter(customer, "Thank you"));
    }

    public void cancel(String reason) {
        Log.logInfo("Cancelling");
        Log.logError(reason);
    }

    private long discounted(long cents) {
        return cents * (100 - discountPercent) / 100;
    }

    private long shipping() {
        return 500;
    }
}
