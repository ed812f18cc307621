package net.sf.surrogate.internal.jdk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AccessibleObject;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Methods of later Java versions, for all JDKs alike. */
public final class Backports {
    private Backports() {}

    /** Returns the value, or the fallback in place of null. */
    public static <T> T orElse(@Nullable T value, T fallback) {
        return value != null ? value : fallback;
    }

    public static byte[] readAll(InputStream in) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream(in.available());
        byte[] buffer = new byte[Math.max(512, in.available())];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            all.write(buffer, 0, read);
        }
        return all.toByteArray();
    }

    /** Returns the text without white space of any script at its ends. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Returns a duration that is not negative in nanoseconds, or the greatest number if it is longer. */
    public static long nanosOf(Duration duration) {
        try {
            return duration.toNanos();
        } catch (ArithmeticException tooLong) {
            return Long.MAX_VALUE;
        }
    }

    /** Returns the name of the package of a class that is no array. */
    public static String packageOf(Class<?> type) {
        return type.getName().substring(0, Math.max(0, type.getName().lastIndexOf('.')));
    }

    /** Tells whether no loader can find the class, as none can a lambda's. The JVM puts a slash in its name. */
    public static boolean isHidden(Class<?> type) {
        return type.getName().indexOf('/') >= 0;
    }

    public static boolean isRecord(Class<?> type) {
        return type.getSuperclass() != null && type.getSuperclass().getName().equals("java.lang.Record");
    }

    /** Makes the member accessible, and tells whether the JVM allows that. */
    public static boolean tryToOpen(AccessibleObject member) {
        try {
            member.setAccessible(true);
            return true;
        } catch (RuntimeException closedModule) {
            return false;
        }
    }
}
