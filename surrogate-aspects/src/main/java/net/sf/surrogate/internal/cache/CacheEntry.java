package net.sf.surrogate.internal.cache;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The place of one result in the {@link DiskCache}. */
public final class CacheEntry {
    private final @Nullable EntryFile file;
    private final long key;
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    CacheEntry(@Nullable EntryFile file, long key) {
        this.file = file;
        this.key = key;
    }

    /** Whether there is a cache, and so any use in writing. */
    public boolean isKept() {
        return file != null;
    }

    /** What was saved, whole; null if nothing was. */
    public @Nullable DataInputStream read() {
        InputStream content = file == null ? null : file.read(key);
        return content == null ? null : new DataInputStream(content);
    }

    /** Takes the content for {@link #save}. */
    public DataOutputStream out() {
        return new DataOutputStream(written);
    }

    public void save() {
        if (file != null) {
            file.append(key, written.toByteArray());
        }
    }
}
