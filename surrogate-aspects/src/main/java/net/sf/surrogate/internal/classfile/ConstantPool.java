package net.sf.surrogate.internal.classfile;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a class file names, its header and its methods' signatures. Every class of a run is looked at this way, and most
 * need no more. So it does without ASM, which a run that finds all in the cache then never loads.
 */
public final class ConstantPool {
    private static final int MAGIC = 0xCAFE;
    private static final int UTF8 = 1;
    private static final int INTEGER = 3;
    private static final int CLASS = 7;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;

    /** By tag, the bytes that follow it; 0 for no tag. A text has as many more as its first two say. */
    private static final int[] SIZES = {0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private final byte[] bytes;

    /** By index, the offset after the tag; 0 for an index that is not in use. */
    private final int[] offsets;

    private final int header;
    private int @Nullable [] textHashes;

    /** This and each method throw a {@link RuntimeException} for what is no class file. */
    public ConstantPool(byte[] bytes) {
        this.bytes = bytes;
        if (shortAt(0) != MAGIC) {
            throw new IllegalArgumentException("it is no class file");
        }
        offsets = new int[shortAt(8)];
        int offset = 10;
        for (int index = 1; index < offsets.length; index++) {
            int tag = bytes[offset++];
            if (tag < 0 || tag >= SIZES.length || SIZES[tag] == 0) {
                throw new IllegalArgumentException("it has an unknown kind of constant, " + tag);
            }
            offsets[index] = offset;
            offset += tag == UTF8 ? 2 + shortAt(offset) : SIZES[tag];
            // A long or a double takes two indexes.
            index += SIZES[tag] / Long.BYTES;
        }
        header = offset;
    }

    public byte[] file() {
        return bytes;
    }

    int access() {
        return shortAt(header);
    }

    String name() {
        return className(shortAt(header + 2));
    }

    public @Nullable String superName() {
        return shortAt(header + 4) == 0 ? null : className(shortAt(header + 4));
    }

    public List<String> interfaces() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < shortAt(header + 6); i++) {
            names.add(className(shortAt(header + 8 + 2 * i)));
        }
        return names;
    }

    List<TypeInfo.MethodInfo> methods() {
        int offset = header + 8 + 2 * shortAt(header + 6);
        int fields = shortAt(offset);
        offset += 2;
        for (int i = 0; i < fields; i++) {
            offset = endOfMember(offset);
        }
        int count = shortAt(offset);
        offset += 2;
        List<TypeInfo.MethodInfo> methods = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            methods.add(new TypeInfo.MethodInfo(text(shortAt(offset + 2)), text(shortAt(offset + 4)), shortAt(offset)));
            offset = endOfMember(offset);
        }
        return methods;
    }

    private int endOfMember(int start) {
        int offset = start + 8;
        for (int attributes = shortAt(start + 6); attributes > 0; attributes--) {
            offset += 6 + intAt(offset + 2);
        }
        return offset;
    }

    /** Where in the file the four bytes of each {@code int} constant are, by its value. */
    public Map<Integer, Integer> integerOffsets() {
        Map<Integer, Integer> found = new HashMap<>();
        for (int index = 1; index < offsets.length; index++) {
            if (tagOf(index) == INTEGER) {
                found.put(intAt(offsets[index]), offsets[index]);
            }
        }
        return found;
    }

    public List<String> classNames() {
        List<String> names = new ArrayList<>();
        for (int index = 1; index < offsets.length; index++) {
            if (tagOf(index) == CLASS) {
                names.add(className(index));
            }
        }
        return names;
    }

    /** The names of the methods and constructors that it calls or refers to, on classes whose names start so. */
    public Set<String> methodNamesOn(String ownerPrefix) {
        Set<String> names = new HashSet<>();
        for (int index = 1; index < offsets.length; index++) {
            int tag = tagOf(index);
            if ((tag == METHOD || tag == INTERFACE_METHOD)
                    && className(shortAt(offsets[index])).startsWith(ownerPrefix)) {
                names.add(text(shortAt(offsets[shortAt(offsets[index] + 2)])));
            }
        }
        return names;
    }

    /** Whether it names a class whose name starts so. The prefix is ASCII. It allocates nothing. */
    public boolean namesClassIn(String prefix) {
        for (int index = 1; index < offsets.length; index++) {
            int offset = tagOf(index) == CLASS ? offsets[shortAt(offsets[index])] : 0;
            int equal = 0;
            if (offset > 0 && shortAt(offset) >= prefix.length()) {
                while (equal < prefix.length() && bytes[offset + 2 + equal] == prefix.charAt(equal)) {
                    equal++;
                }
            }
            if (equal == prefix.length()) {
                return true;
            }
        }
        return false;
    }

    /** For each text, the hash code that it has {@link ClassFiles#asStored}. */
    public int[] textHashes() {
        if (textHashes == null) {
            textHashes = hashTexts();
        }
        return textHashes;
    }

    private int[] hashTexts() {
        int[] hashes = new int[offsets.length];
        int count = 0;
        for (int index = 1; index < offsets.length; index++) {
            if (tagOf(index) == UTF8) {
                int hash = 0;
                int end = offsets[index] + 2 + shortAt(offsets[index]);
                for (int i = offsets[index] + 2; i < end; i++) {
                    hash = 31 * hash + (bytes[i] & 0xff);
                }
                hashes[count++] = hash;
            }
        }
        return Arrays.copyOf(hashes, count);
    }

    private int tagOf(int index) {
        return offsets[index] == 0 ? 0 : bytes[offsets[index] - 1];
    }

    private String className(int index) {
        return text(shortAt(offsets[index]));
    }

    private String text(int index) {
        int offset = offsets[index];
        String plain = new String(bytes, offset + 2, shortAt(offset), StandardCharsets.US_ASCII);
        try {
            return plain.indexOf('\ufffd') < 0
                    ? plain
                    : new DataInputStream(new ByteArrayInputStream(bytes, offset, bytes.length)).readUTF();
        } catch (IOException broken) {
            throw new IllegalArgumentException("it has a broken name", broken);
        }
    }

    private int intAt(int offset) {
        return (shortAt(offset) << Short.SIZE) | shortAt(offset + 2);
    }

    private int shortAt(int offset) {
        return ((bytes[offset] & 0xff) << 8) | (bytes[offset + 1] & 0xff);
    }
}
