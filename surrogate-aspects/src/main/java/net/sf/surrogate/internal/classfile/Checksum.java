package net.sf.surrogate.internal.classfile;

import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** Two cheap sums in one number, because a cold JVM takes longer to load a message digest than the cache saves. */
public final class Checksum {
    private final CRC32 crc = new CRC32();
    private final Adler32 adler = new Adler32();

    public Checksum add(byte[] bytes) {
        return add(bytes, 0, bytes.length);
    }

    public Checksum add(byte[] bytes, int offset, int length) {
        crc.update(bytes, offset, length);
        adler.update(bytes, offset, length);
        return this;
    }

    public long value() {
        return (crc.getValue() << Integer.SIZE) | adler.getValue();
    }
}
