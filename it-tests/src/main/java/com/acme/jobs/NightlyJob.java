package com.acme.jobs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.UUID;

/** A batch job that takes all it needs straight from the JDK. */
public final class NightlyJob {
    private NightlyJob() {}

    public static String reportName() {
        return "report-" + LocalDate.now(ZoneOffset.UTC) + ".csv";
    }

    public static String runId() {
        return "run-" + UUID.randomUUID();
    }

    public static boolean isProduction() {
        return "production".equals(System.getenv("STAGE"));
    }

    public static int countOrders() throws IOException {
        return Files.readAllLines(Paths.get("/srv/orders.csv")).size();
    }

    public static boolean removeReport(String path) {
        return new File(path).delete();
    }

    public static void backOff(int attempts) throws InterruptedException {
        for (int attempt = 1; attempt <= attempts; attempt++) {
            Thread.sleep(60_000L * attempt);
        }
    }

    @SuppressWarnings("SystemExitOutsideMain")
    public static void giveUp() {
        System.exit(2);
    }

    public static String owner() {
        return Config.getInstance().get("owner");
    }
}
