package net.sf.surrogate.internal.written;

import java.lang.annotation.Annotation;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import net.sf.surrogate.internal.jvm.Classes;
import org.jspecify.annotations.Nullable;

/**
 * What the Kotlin compiler has noted of a class's source, as far as it tells a function from a property's accessor. The
 * note is a protocol buffer, after a table that gives its own length, and it refers to names by their index in a list.
 */
final class KotlinMetadata {
    private static final int KIND_OF_CLASS = 1;
    private static final int FUNCTION_OF_CLASS = 9;
    private static final int FUNCTION_OF_FILE = 3;
    private static final int NAME_OF_FUNCTION = 2;
    private static final int WITH_LENGTH = 2;

    private final Set<String> functions = new HashSet<>();

    private KotlinMetadata(boolean ofClass, String[] data, String[] names) {
        ByteBuffer note = ByteBuffer.wrap(String.join("", data).getBytes(StandardCharsets.ISO_8859_1));
        if (!note.hasRemaining() || note.get() != 0) {
            // The first character says that each of the others is one byte.
            return;
        }
        part(note);
        while (note.hasRemaining()) {
            int tag = number(note);
            if (tag >> 3 == (ofClass ? FUNCTION_OF_CLASS : FUNCTION_OF_FILE)) {
                functions.add(names[nameOf(part(note))]);
            } else {
                skip(tag, note);
            }
        }
    }

    /** Reads a class's metadata. Returns null if it is not Kotlin's. */
    static @Nullable KotlinMetadata of(Class<?> type) {
        for (Annotation annotation : type.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
                return new KotlinMetadata(
                        Classes.valueOf(annotation, "k").equals(KIND_OF_CLASS),
                        (String[]) Classes.valueOf(annotation, "d1"),
                        (String[]) Classes.valueOf(annotation, "d2"));
            }
        }
        return null;
    }

    boolean declaresFunction(String name) {
        return functions.contains(name);
    }

    private static int nameOf(ByteBuffer function) {
        for (int tag = number(function); tag >> 3 != NAME_OF_FUNCTION; tag = number(function)) {
            skip(tag, function);
        }
        return number(function);
    }

    /** Skips a field. At these levels the note has only numbers, and parts that give their length. */
    private static void skip(int tag, ByteBuffer bytes) {
        if ((tag & 7) == WITH_LENGTH) {
            part(bytes);
        } else {
            number(bytes);
        }
    }

    private static ByteBuffer part(ByteBuffer bytes) {
        byte[] part = new byte[number(bytes)];
        bytes.get(part);
        return ByteBuffer.wrap(part);
    }

    /** Reads a number of seven bits to the byte, with the lowest first. */
    private static int number(ByteBuffer bytes) {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            number |= (next & 0x7f) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
