package net.sf.surrogate.internal.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import org.jspecify.annotations.Nullable;

/** Quick looks at a class file's bytes. */
public final class ClassFiles {

    private ClassFiles() {}

    /** Returns a class's file, or null if the loader has none. */
    public static byte @Nullable [] read(ClassLoader loader, String name) {
        try (InputStream in = Jdk.RUNNING.fileOf(name, loader)) {
            return in == null ? null : Backports.readAll(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            // Before JDK 17, a jar throws the latter for a name that is no valid Unicode.
            return null;
        }
    }

    /** Returns the loader or its nearest ancestor that, like all above it, is of one of the JDK's own classes. */
    public static ClassLoader nearestJdkLoader(ClassLoader loader) {
        ClassLoader nearest = loader;
        for (ClassLoader next = loader; next != null; next = next.getParent()) {
            if (next.getClass().getClassLoader() != null) {
                nearest = next.getParent();
            }
        }
        return nearest == null ? Jdk.RUNNING.platformLoader() : nearest;
    }

    public static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    /** Returns the package of a class, with the slash at its end. */
    public static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    public static boolean contains(byte[] bytes, String text) {
        return new String(bytes, StandardCharsets.ISO_8859_1).contains(asStored(text));
    }

    /** Returns the text as a class file stores it, one character for each byte. */
    public static String asStored(String text) {
        if (text.getBytes(StandardCharsets.UTF_8).length == text.length() && text.indexOf(0) < 0) {
            return text;
        }
        StringBuilder stored = new StringBuilder();
        // A class file encodes each half of a surrogate pair on its own, unlike UTF-8.
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 0 && c < 0x80) {
                stored.append(c);
            } else if (c < 0x800) {
                stored.append((char) (0xc0 | (c >> 6))).append((char) (0x80 | (c & 0x3f)));
            } else {
                stored.append((char) (0xe0 | (c >> 12)))
                        .append((char) (0x80 | ((c >> 6) & 0x3f)))
                        .append((char) (0x80 | (c & 0x3f)));
            }
        }
        return stored.toString();
    }
}
