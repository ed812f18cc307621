package net.sf.surrogate.internal.cache;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.classfile.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * A file of entries, each with its length, key and checksum. An entry is appended in one write, so forks share the file
 * without a lock. Whatever is wrong with an entry, it and those after it count as missing.
 */
final class EntryFile {
    /** Entries outlive what they were made from. A file that has grown so far serves one more run, and starts anew. */
    private static final int LARGEST = 16 << 20;

    private static final int HEADER = Integer.BYTES + Long.BYTES;

    private final File file;
    private final Map<Long, Slice> entries = new ConcurrentHashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Slice(byte[] bytes, int offset, int length) {}

    EntryFile(File file) {
        this.file = file;
        try {
            byte[] stored = new byte[(int) Math.min(file.length(), LARGEST)];
            try (InputStream in = new FileInputStream(file)) {
                in.readNBytes(stored, 0, stored.length);
            }
            int end = index(stored);
            if (end < stored.length || end == LARGEST) {
                try (RandomAccessFile cut = new RandomAccessFile(file, "rw")) {
                    cut.setLength(stored.length == LARGEST ? 0 : end);
                }
            }
        } catch (IOException | SecurityException missingOrReadOnly) {
            // What has been read is sound.
        }
    }

    /** Returns where the sound entries end. */
    private int index(byte[] stored) {
        ByteBuffer all = ByteBuffer.wrap(stored);
        int start = 0;
        while (stored.length - start >= HEADER + Long.BYTES) {
            int length = all.getInt(start);
            if (length < 0
                    || length > stored.length - start - HEADER - Long.BYTES
                    || all.getLong(start + HEADER + length)
                            != new Checksum()
                                    .add(stored, start, HEADER + length)
                                    .value()) {
                break;
            }
            entries.put(all.getLong(start + Integer.BYTES), new Slice(stored, start + HEADER, length));
            start += HEADER + length + Long.BYTES;
        }
        return start;
    }

    /** The newest under the key; null if there is none. */
    @Nullable
    InputStream read(long key) {
        Slice entry = entries.get(key);
        return entry == null ? null : new ByteArrayInputStream(entry.bytes(), entry.offset(), entry.length());
    }

    void append(long key, byte[] content) {
        ByteBuffer entry = ByteBuffer.allocate(HEADER + content.length + Long.BYTES);
        entry.putInt(content.length).putLong(key).put(content);
        entry.putLong(new Checksum().add(entry.array(), 0, entry.position()).value());
        try {
            long length = file.length();
            if (length == 0) {
                file.getParentFile().mkdir();
            }
            if (length < LARGEST) {
                try (OutputStream out = new FileOutputStream(file, true)) {
                    out.write(entry.array());
                }
                entries.put(key, new Slice(content, 0, content.length));
            }
        } catch (IOException | SecurityException readOnly) {
            // The next run works it out again.
        }
    }
}
