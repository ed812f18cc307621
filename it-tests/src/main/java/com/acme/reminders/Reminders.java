package com.acme.reminders;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** A legacy job that has its own scheduler, database connection and mailer. */
public final class Reminders {
    private static final ScheduledExecutorService SCHEDULER = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "reminders");
        thread.setDaemon(true);
        return thread;
    });

    private Reminders() {}

    public static void start() {
        var unused = SCHEDULER.scheduleAtFixedRate(Reminders::remind, 1, 1, TimeUnit.DAYS);
    }

    private static void remind() {
        try (Connection connection = DriverManager.getConnection(Config.get().database())) {
            if (connection
                    .createStatement()
                    .executeQuery("select id from overdue")
                    .next()) {
                Mailer.send("Some invoices are overdue");
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
