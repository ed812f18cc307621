package net.sf.surrogate.internal.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * The names that a class file holds, and its header. Every class of a run is looked at this way, and most need no more.
 * It also reads class files of a newer Java than ASM knows.
 */
public final class ConstantPool {
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;

    private final byte[] bytes;
    private final ClassReader reader;
    private final char[] buffer;

    /** Reads the file. This and each method throw a {@link RuntimeException} for what is no class file. */
    public ConstantPool(byte[] bytes) {
        this.bytes = bytes;
        reader = ClassTrees.readerOfSignatures(bytes);
        buffer = new char[reader.getMaxStringLength()];
    }

    public byte[] file() {
        return bytes;
    }

    public @Nullable String superName() {
        return reader.getSuperName();
    }

    public List<String> interfaces() {
        return Lists.of(reader.getInterfaces());
    }

    public List<String> classNames() {
        List<String> names = new ArrayList<>();
        for (int index = 1; index < reader.getItemCount(); index++) {
            if (tagOf(index) == CLASS) {
                names.add(reader.readUTF8(reader.getItem(index), buffer));
            }
        }
        return names;
    }

    /** Returns the names of the methods and constructors that it refers to, on classes whose names have the prefix. */
    public Set<String> methodNamesOn(String ownerPrefix) {
        Set<String> names = new HashSet<>();
        for (int index = 1; index < reader.getItemCount(); index++) {
            int tag = tagOf(index);
            int offset = reader.getItem(index);
            if ((tag == METHOD || tag == INTERFACE_METHOD)
                    && reader.readClass(offset, buffer).startsWith(ownerPrefix)) {
                int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
                names.add(reader.readUTF8(nameAndType, buffer));
            }
        }
        return names;
    }

    /** Returns the hash code of each text {@link ClassFiles#asStored as it is stored}, without making the strings. */
    public int[] textHashes() {
        int[] hashes = new int[reader.getItemCount()];
        int count = 0;
        for (int index = 1; index < hashes.length; index++) {
            if (tagOf(index) == UTF8) {
                hashes[count++] = hashOfTextAt(reader.getItem(index));
            }
        }
        return Arrays.copyOf(hashes, count);
    }

    private int hashOfTextAt(int offset) {
        int hash = 0;
        int end = offset + 2 + reader.readUnsignedShort(offset);
        for (int i = offset + 2; i < end; i++) {
            hash = 31 * hash + (bytes[i] & 0xff);
        }
        return hash;
    }

    /** Returns a constant's tag, or 0 for the unused index that follows a long or a double. */
    private int tagOf(int index) {
        int offset = reader.getItem(index);
        return offset == 0 ? 0 : bytes[offset - 1];
    }
}
