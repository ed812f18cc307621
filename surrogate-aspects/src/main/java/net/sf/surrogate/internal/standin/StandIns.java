package net.sf.surrogate.internal.standin;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.cache.CacheEntry;
import net.sf.surrogate.internal.cache.DiskCache;
import net.sf.surrogate.internal.classfile.ClassFiles;
import org.jspecify.annotations.Nullable;

/** The woven stand-ins of this JVM, one for each shape of signature. */
public final class StandIns {
    /** Their content stands for AspectJ's version. */
    private static final List<String> VERSION_FILES =
            List.of("org/aspectj/bridge/Version.class", "org/aspectj/bridge/version.properties");

    private final DiskCache cache;
    private final Map<String, StandIn> byShape = new ConcurrentHashMap<>();
    private @Nullable StandInWeaver weaver;
    private byte @Nullable [] aspectJVersion;

    public StandIns(DiskCache cache) {
        this.cache = cache;
    }

    /** Has one read or woven on another thread, which loads what that takes while this one attaches and JUnit starts. */
    public void warmUp(String shape) {
        Runnable weaveOne = new Runnable() {
            @Override
            public void run() {
                try {
                    of(shape);
                } catch (IllegalStateException failure) {
                    // The first mock meets the same failure, and its test reports it.
                }
            }
        };
        Thread thread = new Thread(null, weaveOne, "surrogate-warm-up", 0, false);
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * Throws an {@link IllegalStateException} that says why there can be none, and the fix.
     *
     * @param shape a method descriptor with {@code Object} for each reference type
     */
    public StandIn of(String shape) {
        StandIn known = byShape.get(shape);
        return known != null ? known : create(shape);
    }

    private synchronized StandIn create(String shape) {
        StandIn standIn = byShape.get(shape);
        if (standIn == null) {
            String name = StandIn.nameOf(shape);
            try {
                standIn = new OwnLoader(woven(name, shape)).instantiate(name);
            } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError failure) {
                weaver = null;
                throw new IllegalStateException(
                        "AspectJ could not weave its stand-in (" + failure + ")." + AspectJVersion.advice(), failure);
            }
            byShape.put(shape, standIn);
        }
        return standIn;
    }

    /** The classes by binary name. */
    private Map<String, byte[]> woven(String name, String shape) throws IOException {
        CacheEntry entry = cache.entry("stand-in " + shape, aspectJVersion());
        Map<String, byte[]> classes = new HashMap<>();
        DataInputStream in = entry.read();
        if (in != null) {
            while (in.available() > 0) {
                classes.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            return classes;
        }
        if (weaver == null) {
            weaver = new StandInWeaver();
        }
        classes.putAll(weaver.weave(name, StandInWriter.write(shape)));
        DataOutputStream out = entry.out();
        for (Map.Entry<String, byte[]> woven : classes.entrySet()) {
            out.writeUTF(woven.getKey());
            out.writeInt(woven.getValue().length);
            out.write(woven.getValue());
        }
        entry.save();
        return classes;
    }

    private byte[] aspectJVersion() {
        if (aspectJVersion == null) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            for (String name : VERSION_FILES) {
                byte[] file = ClassFiles.readFile(StandIn.class.getClassLoader(), name);
                all.writeBytes(Objects.requireNonNullElse(file, new byte[0]));
            }
            aspectJVersion = all.toByteArray();
        }
        return aspectJVersion;
    }

    private static final class OwnLoader extends ClassLoader {
        private final Map<String, byte[]> classes;

        OwnLoader(Map<String, byte[]> classes) {
            super(StandIn.class.getClassLoader());
            this.classes = classes;
        }

        StandIn instantiate(String name) throws ReflectiveOperationException {
            return (StandIn) loadClass(name.replace('/', '.')).getConstructor().newInstance();
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            if (bytes == null) {
                return super.loadClass(name, resolve);
            }
            synchronized (this) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
            }
        }
    }
}
