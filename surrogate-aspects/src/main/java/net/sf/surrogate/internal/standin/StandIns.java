package net.sf.surrogate.internal.standin;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The woven stand-ins of this JVM, one for each shape of signature. */
public final class StandIns {
    private final StandInCache cache;
    private final Map<String, StandIn> byShape = new ConcurrentHashMap<>();
    private @Nullable StandInWeaver weaver;

    public StandIns(StandInCache cache) {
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
        Background.start("surrogate-warm-up", weaveOne);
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
            String name = StandInWriter.nameOf(shape);
            try {
                standIn = new OwnLoader(woven(name, StandInWriter.write(shape))).instantiate(name);
            } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError failure) {
                weaver = null;
                throw new IllegalStateException(
                        "AspectJ could not weave its stand-in (" + failure + ")." + AspectJVersion.advice(), failure);
            }
            byShape.put(shape, standIn);
        }
        return standIn;
    }

    private Map<String, byte[]> woven(String name, byte[] unwoven) throws IOException {
        Map<String, byte[]> classes = cache.read(unwoven);
        if (classes == null) {
            if (weaver == null) {
                weaver = new StandInWeaver();
            }
            classes = weaver.weave(name, unwoven);
            cache.write(unwoven, classes);
        }
        return classes;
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
