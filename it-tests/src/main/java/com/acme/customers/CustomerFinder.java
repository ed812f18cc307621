package com.acme.customers;

import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Legacy code as it is found: a singleton, with a fixed file and the system clock. */
public final class CustomerFinder {
    private static final String REGISTER = "/srv/crm/customers.txt";
    private static final long LIMIT_MILLIS = 2_000;
    private static final CustomerFinder INSTANCE = new CustomerFinder();

    private CustomerFinder() {}

    public static CustomerFinder getInstance() {
        return INSTANCE;
    }

    /** Looks the id up among lines of the form {@code id=name}. */
    public String getCustomerById(String id) throws IOException {
        long deadline = System.currentTimeMillis() + LIMIT_MILLIS;
        String name = readRegister().get(id);
        if (System.currentTimeMillis() > deadline) {
            throw new IOException("The lookup took longer than 2 seconds");
        }
        if (name == null) {
            throw new IOException("No customer has the id " + id);
        }
        return name;
    }

    @SuppressWarnings("DefaultCharset") // Java 8 has no other FileReader
    private static Map<String, String> readRegister() throws IOException {
        Map<String, String> names = new HashMap<>();
        try (BufferedReader lines = new BufferedReader(new FileReader(REGISTER))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] fields = line.split("=", 2);
                if (fields.length != 2) {
                    throw new IOException("Malformed line: " + line);
                }
                names.put(fields[0], fields[1]);
            }
        }
        return names;
    }
}
