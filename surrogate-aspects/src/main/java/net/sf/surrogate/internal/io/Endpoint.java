package net.sf.surrogate.internal.io;

import java.net.IDN;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Pattern;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * A host by its name or its address, and perhaps a port. Making one never looks a name up.
 *
 * @param name in lower case, with no dot at its end; empty if only the address is known
 */
record Endpoint(String name, @Nullable InetAddress address, int port) {
    static final int ANY_PORT = -1;

    private static final int LAST_PORT = 65_535;
    private static final Pattern WITH_PORT = Pattern.compile("(\\[[^\\]]*]|[^:]*):(\\d{1,5})");
    private static final Pattern NAME = Pattern.compile("(?!\\d+(\\.\\d+)*$)[\\w-]+(\\.[\\w-]+)*");
    private static final Pattern IPV4 = Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}");

    /** Reads a host as a user writes it. Refuses any other text, and shows the right form. */
    static Endpoint parse(String text) {
        String host = Backports.strip(text);
        java.util.regex.Matcher parts = WITH_PORT.matcher(host);
        Endpoint parsed = parts.matches() ? of(parts.group(1), Integer.parseInt(parts.group(2))) : of(host, ANY_PORT);
        if (parsed.port > LAST_PORT
                || (parsed.address == null && !NAME.matcher(parsed.name).matches())) {
            throw Failures.badArgument(
                    Values.describe(text) + " is no host. Write a name or an address, with a port or without, as in"
                            + " localhost, db.example.com:5432, 10.0.0.1 or [::1]:80.");
        }
        return parsed;
    }

    /** Makes the endpoint of a name or of an address in writing. */
    static Endpoint of(String host, int port) {
        String bare = host.replaceFirst("^\\[(.*)]$", "$1");
        try {
            if (IPV4.matcher(bare).matches() || bare.contains(":")) {
                // In brackets, a text is never taken for a name.
                return new Endpoint("", InetAddress.getByName(bare.contains(":") ? "[" + bare + "]" : bare), port);
            }
            return new Endpoint(IDN.toASCII(host.replaceFirst("\\.$", "")).toLowerCase(Locale.ROOT), null, port);
        } catch (UnknownHostException | IllegalArgumentException malformed) {
            return new Endpoint(host, null, port);
        }
    }

    /** Makes the endpoint of an address, with the name by which the code found it. Only its text tells that without a look-up. */
    static Endpoint of(InetAddress address, int port) {
        String text = address.toString();
        return new Endpoint(of(text.substring(0, text.indexOf('/')), port).name, address, port);
    }

    boolean isLoopback() {
        return address == null ? name.equals("localhost") : address.isLoopbackAddress() || address.isAnyLocalAddress();
    }

    /** Tells whether this, as an entry of what is allowed, covers the other. One that has no port is covered whatever the port. */
    boolean covers(Endpoint other) {
        if (port != ANY_PORT && other.port != ANY_PORT && port != other.port) {
            return false;
        }
        if (address == null) {
            return name.equals(other.name) || (isLoopback() && other.isLoopback());
        }
        // Which of the loopback addresses localhost stands for is checked as the code connects.
        return address.equals(other.address) || (other.address == null && isLoopback() && other.isLoopback());
    }

    /** Returns the host as an attribute would allow it. */
    String host() {
        if (isLoopback()) {
            return "localhost";
        }
        return name.isEmpty() && address != null ? address.getHostAddress() : name;
    }

    @Override
    public String toString() {
        String host = name.isEmpty() && address != null ? address.getHostAddress() : name;
        if (port == ANY_PORT) {
            return host;
        }
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
