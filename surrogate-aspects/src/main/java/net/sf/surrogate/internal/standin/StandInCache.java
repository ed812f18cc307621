package net.sf.surrogate.internal.standin;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import net.sf.surrogate.internal.classfile.Root;
import org.jspecify.annotations.Nullable;

/**
 * Keeps woven stand-ins on disk, so that a second run need not start AspectJ. A file is named after all that went into
 * it and ends in a checksum of the same and of its content. So whatever is wrong with one, it counts as missing.
 */
public final class StandInCache {
    private static final String FOLDER = "surrogate-stand-ins";
    private static final int LARGEST_FILE = 1 << 20;

    /** Their content stands for Surrogate's and AspectJ's versions, and also tells two builds of one version apart. */
    private static final List<String> WEAVING_INPUTS = List.of(
            "net/sf/surrogate/core/SurrogateCalls.class",
            StandInWeaver.ASPECT.replace('.', '/') + ".class",
            "org/aspectj/bridge/Version.class",
            "org/aspectj/bridge/version.properties");

    private final @Nullable File folder;
    private byte @Nullable [] versions;

    private StandInCache(@Nullable File folder) {
        this.folder = folder;
    }

    /** Beside the first root that is a build's folder of test classes. With no such root nothing is kept. */
    public static StandInCache beside(List<Root> testRoots) {
        File temporary = new File(System.getProperty("java.io.tmpdir", "")).getAbsoluteFile();
        for (Root root : testRoots) {
            File parent = root.file().getParentFile();
            if (parent != null
                    && !parent.equals(temporary)
                    && (parent.getName().equalsIgnoreCase("test")
                            || root.file().getName().toLowerCase(Locale.ROOT).contains("test"))
                    && root.file().isDirectory()) {
                return new StandInCache(new File(parent, FOLDER));
            }
        }
        return new StandInCache(null);
    }

    /** The classes by binary name; null if they are not there. */
    @Nullable
    Map<String, byte[]> read(byte[] unwoven) {
        if (folder == null) {
            return null;
        }
        try (InputStream in = new FileInputStream(fileOf(unwoven))) {
            byte[] stored = in.readNBytes(LARGEST_FILE);
            int length = stored.length - Long.BYTES;
            if (length < 0 || ByteBuffer.wrap(stored).getLong(length) != checksum(unwoven, stored, length)) {
                return null;
            }
            Map<String, byte[]> classes = new HashMap<>();
            DataInputStream content = new DataInputStream(new ByteArrayInputStream(stored, 0, length));
            while (content.available() > 0) {
                classes.put(content.readUTF(), content.readNBytes(content.readInt()));
            }
            return classes;
        } catch (IOException missing) {
            return null;
        }
    }

    /** By renaming, so that a fork that reads or writes at the same time sees a whole file. */
    void write(byte[] unwoven, Map<String, byte[]> classes) {
        if (folder == null) {
            return;
        }
        File draft = new File(folder, Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream content = new DataOutputStream(bytes);
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                content.writeUTF(entry.getKey());
                content.writeInt(entry.getValue().length);
                content.write(entry.getValue());
            }
            content.writeLong(checksum(unwoven, bytes.toByteArray(), bytes.size()));
            folder.mkdir();
            try (OutputStream out = new FileOutputStream(draft)) {
                bytes.writeTo(out);
            }
            Files.move(draft.toPath(), fileOf(unwoven).toPath(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | RuntimeException readOnly) {
            draft.delete();
        }
    }

    private File fileOf(byte[] unwoven) throws IOException {
        return new File(folder, Long.toHexString(checksum(unwoven, unwoven, 0)) + ".bin");
    }

    /** Two cheap sums, because a cold JVM takes longer to load a message digest than the cache saves. */
    private long checksum(byte[] unwoven, byte[] content, int length) throws IOException {
        long both = 0;
        for (java.util.zip.Checksum sum : List.of(new CRC32(), new Adler32())) {
            sum.update(versions());
            sum.update(unwoven);
            sum.update(content, 0, length);
            both = (both << Integer.SIZE) | sum.getValue();
        }
        return both;
    }

    private byte[] versions() throws IOException {
        if (versions == null) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            for (String input : WEAVING_INPUTS) {
                try (InputStream in = StandIn.class.getClassLoader().getResourceAsStream(input)) {
                    all.writeBytes(in == null ? new byte[0] : in.readAllBytes());
                }
            }
            versions = all.toByteArray();
        }
        return versions;
    }
}
