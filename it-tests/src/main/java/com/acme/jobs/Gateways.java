package com.acme.jobs;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Talks to a database, a web service and another program, and makes each connection itself. */
public final class Gateways {
    private Gateways() {}

    public static List<String> itemsOf(int customer) throws SQLException {
        List<String> items = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:acme:orders");
                PreparedStatement query = connection.prepareStatement("SELECT item FROM orders WHERE customer = ?")) {
            query.setInt(1, customer);
            ResultSet rows = query.executeQuery();
            while (rows.next()) {
                items.add(rows.getString("item"));
            }
        }
        return items;
    }

    public static boolean isUp() throws IOException {
        HttpURLConnection http = (HttpURLConnection) new URL("http://localhost:1/health").openConnection();
        http.setRequestMethod("HEAD");
        return http.getResponseCode() == HttpURLConnection.HTTP_OK;
    }

    public static boolean archive(String folder) throws IOException, InterruptedException {
        return new ProcessBuilder("acme-archive", folder).start().waitFor() == 0;
    }
}
