package net.sf.surrogate.internal.cache;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import net.sf.surrogate.internal.classfile.Checksum;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.Root;
import org.jspecify.annotations.Nullable;

/**
 * Keeps results in the build's folder, each under a checksum of all that went into it. So a stale one is never found. It
 * takes no lock, since a transformer uses it.
 */
public final class DiskCache {
    public static final DiskCache NONE = new DiskCache(null, List.of());

    private static final String FOLDER = "surrogate-cache";

    private final @Nullable File folder;
    private final List<Class<?>> makers;
    private volatile @Nullable EntryFile opened;

    private DiskCache(@Nullable File folder, List<Class<?>> makers) {
        this.folder = folder;
        this.makers = makers;
    }

    /**
     * Beside the first root that is a build's folder of test classes. With no such root nothing is kept.
     *
     * @param maker a class of Surrogate's other module, whose code goes into the results as this one's does
     */
    public static DiskCache beside(List<Root> testRoots, Class<?> maker) {
        File temporary = new File(System.getProperty("java.io.tmpdir", "")).getAbsoluteFile();
        for (Root root : testRoots) {
            File parent = root.file().getParentFile();
            if (parent != null
                    && !parent.equals(temporary)
                    && (parent.getName().equalsIgnoreCase("test")
                            || root.file().getName().toLowerCase(Locale.ROOT).contains("test"))
                    && root.file().isDirectory()) {
                return new DiskCache(new File(parent, FOLDER), List.of(DiskCache.class, maker));
            }
        }
        return NONE;
    }

    public boolean isOn() {
        return folder != null;
    }

    /**
     * The place of one result, whether or not it is there.
     *
     * @param description what kind of result it is, and all that decides it beside the file and Surrogate's own code
     */
    public CacheEntry entry(String description, byte[] file) {
        EntryFile cache = open();
        if (cache == null) {
            return new CacheEntry(null, 0);
        }
        byte[] text = ClassFiles.asStored(description).getBytes(StandardCharsets.ISO_8859_1);
        return new CacheEntry(cache, new Checksum().add(text).add(file).value());
    }

    /** On first need, which a project that mocks nothing never has. */
    private @Nullable EntryFile open() {
        if (opened == null && folder != null) {
            try {
                opened = new EntryFile(new File(folder, Long.toHexString(version()) + ".bin"));
            } catch (IOException | SecurityException unknownVersion) {
                return null;
            }
        }
        return opened;
    }

    /** Of the JDK, and of Surrogate by its content, which also tells two builds of one version apart. */
    private long version() throws IOException {
        String jdk = System.getProperty("java.home") + System.getProperty("java.runtime.version");
        Checksum sum = new Checksum().add(jdk.getBytes(StandardCharsets.UTF_8));
        for (Class<?> maker : makers) {
            Root root = Root.of(maker.getProtectionDomain());
            if (root == null) {
                throw new IOException("Surrogate is in no file");
            }
            RootContent.addTo(sum, root);
        }
        return sum.value();
    }
}
