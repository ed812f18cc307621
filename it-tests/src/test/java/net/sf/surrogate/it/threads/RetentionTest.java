package net.sf.surrogate.it.threads;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RetentionTest {
    static class Heavy {
        static final ExecutorService POOL = Executors.newFixedThreadPool(2, task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        });

        @MockMethodOf(type = Legacy.class, name = "show")
        MockMethod show;

        @RepeatedTest(1_000)
        void passesFiveMegabytes() throws Exception {
            POOL.submit(() -> Legacy.show(new byte[5_000_000])).get();
            assertThat(show).wasCalledTimes(1);
        }

        @Test
        void callsTenMillionTimes() throws Exception {
            POOL.submit(() -> IntStream.range(0, 10_000_000).forEach(Legacy::show))
                    .get();
            assertThat(show).wasCalledTimes(10_000_000);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingOutlastsItsTest(boolean parallel, @TempDir Path folder) {
        String prefix = "-Djunit.jupiter.execution.parallel.";
        Jvm jvm = new Jvm(folder)
                .with(Legacy.class)
                .options("-Xmx128m", prefix + "enabled=" + parallel, prefix + "mode.default=concurrent");

        assertThat(jvm.run(Heavy.class)).isEqualToIgnoringNewLines("passed=1001 failed=0");
    }

    public static class Plugin implements LongSupplier {
        @Override
        public long getAsLong() {
            return System.nanoTime();
        }
    }

    private static WeakReference<ClassLoader> usePluginInItsOwnLoader() throws Exception {
        URL[] path = {Jvm.rootOf(Plugin.class).toUri().toURL()};
        String plugin = Plugin.class.getName();
        try (URLClassLoader loader = new URLClassLoader(path, Plugin.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                return name.equals(plugin) ? findClass(name) : super.loadClass(name, resolve);
            }
        }) {
            assertThat(((LongSupplier) loader.loadClass(plugin).getConstructor().newInstance()).getAsLong())
                    .isEqualTo(7);
            return new WeakReference<>(loader);
        }
    }

    @Test
    void aLoaderThatWasWovenForCanBeCollected(@MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock)
            throws Exception {
        clock.willReturn(7);
        WeakReference<ClassLoader> loader = usePluginInItsOwnLoader();

        for (int attempt = 0; attempt < 20 && loader.get() != null; attempt++) {
            System.gc();
        }
        assertThat(loader.get()).isNull();
    }
}
