package net.sf.surrogate.internal.cache;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import net.sf.surrogate.internal.classfile.Checksum;
import net.sf.surrogate.internal.classfile.Root;

/** Sums up what a folder or jar holds, with as little reading as tells it from every other. */
final class RootContent {
    /** The record that ends a jar without a comment: its size, its first bytes, and where it has the index's size. */
    private static final int END_SIZE = 22;

    private static final int END_MARK = 0x504b0506;
    private static final int INDEX_SIZE_AT = 12;

    private RootContent() {}

    /** For a jar that is its index, which has a CRC of each entry. */
    static void addTo(Checksum sum, Root root) throws IOException {
        if (root.file().isDirectory()) {
            for (String name : root.classNames()) {
                addTo(sum, new File(root.file(), name + ".class"), false);
            }
        } else {
            addTo(sum, root.file(), true);
        }
    }

    private static void addTo(Checksum sum, File file, boolean jar) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
            long start = jar ? startOfIndex(in) : 0;
            byte[] bytes = new byte[(int) (in.length() - start)];
            in.seek(start);
            in.readFully(bytes);
            sum.add(bytes);
        }
    }

    /** 0 for a jar that ends in another way. */
    private static long startOfIndex(RandomAccessFile jar) throws IOException {
        long end = jar.length() - END_SIZE;
        jar.seek(end);
        if (jar.readInt() != END_MARK) {
            return 0;
        }
        jar.seek(end + INDEX_SIZE_AT);
        return Math.max(0, end - Integer.toUnsignedLong(Integer.reverseBytes(jar.readInt())));
    }
}
