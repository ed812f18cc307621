package net.sf.surrogate.it.kit;

/** Members for the tests to mock. Each real result says that it is real. */
public class Legacy {
    public static final Token TOKEN = new Token();

    /** A type that other packages cannot name. */
    static final class Token {}

    public static String name() {
        return "real";
    }

    public static String greet(String who, int times) {
        return "real " + who + times;
    }

    public static void log(String line) {
        throw new UnsupportedOperationException("real log of " + line);
    }

    public static long sum(long a, double b) {
        return a + (long) b;
    }

    public static String join(String head, Object... rest) {
        return "real " + head + rest.length;
    }

    public static int count(String[] words) {
        return words.length;
    }

    public static String show(Object value) {
        return "real";
    }

    public static int factorial(int n) {
        return n <= 1 ? 1 : n * factorial(n - 1);
    }

    public static String pick(int number) {
        return "real int " + number;
    }

    public static String pick(String text) {
        return "real text " + text;
    }

    public String id() {
        return "real id";
    }

    /** Calls {@link #greet} and hides whatever it throws. */
    public static void greetQuietly(String who, int times) {
        try {
            greet(who, times);
        } catch (Throwable swallowed) {
            // As legacy code does.
        }
    }
}
