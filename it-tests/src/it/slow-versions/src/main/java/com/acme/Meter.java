package com.acme;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

public class Meter {
    public static int reading() {
        return -1;
    }

    public static long installedAt() {
        return System.currentTimeMillis();
    }

    public static long later(Executor executor) {
        return CompletableFuture.supplyAsync(System::nanoTime, executor).join();
    }
}
