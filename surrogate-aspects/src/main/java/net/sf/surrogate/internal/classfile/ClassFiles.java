package net.sf.surrogate.internal.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Quick looks at a class file's bytes. */
public final class ClassFiles {
    private static final int UTF8_TAG = 1;
    private static final int CLASS_TAG = 7;

    private ClassFiles() {}

    /** Null when the loader has no such file. */
    public static byte @Nullable [] read(ClassLoader loader, String name) {
        try (InputStream in = loader.getResourceAsStream(name + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** The loader or its nearest ancestor that, like all above it, is of one of the JDK's own classes. */
    public static ClassLoader nearestJdkLoader(ClassLoader loader) {
        ClassLoader nearest = loader;
        for (ClassLoader next = loader; next != null; next = next.getParent()) {
            if (next.getClass().getClassLoader() != null) {
                nearest = next.getParent();
            }
        }
        return nearest == null ? ClassLoader.getPlatformClassLoader() : nearest;
    }

    public static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    /** With the slash at its end. */
    public static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    public static boolean contains(byte[] bytes, String text) {
        return new String(bytes, StandardCharsets.ISO_8859_1).contains(asStored(text));
    }

    /** The text as a class file stores it, one character for each byte. */
    public static String asStored(String text) {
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

    /** For each text in the constant pool, the hash code that it has {@link #asStored}. */
    public static int[] textHashes(ClassReader reader, byte[] bytes) {
        int[] hashes = new int[reader.getItemCount()];
        int count = 0;
        for (int item = 1; item < hashes.length; item++) {
            int offset = reader.getItem(item);
            if (offset > 0 && bytes[offset - 1] == UTF8_TAG) {
                int hash = 0;
                int end = offset + 2 + reader.readUnsignedShort(offset);
                for (int i = offset + 2; i < end; i++) {
                    hash = 31 * hash + (bytes[i] & 0xff);
                }
                hashes[count++] = hash;
            }
        }
        return Arrays.copyOf(hashes, count);
    }

    public static List<String> referencedClasses(ClassReader reader) {
        List<String> names = new ArrayList<>();
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset > 0 && reader.readByte(offset - 1) == CLASS_TAG) {
                names.add(reader.readUTF8(offset, buffer));
            }
        }
        return names;
    }
}
