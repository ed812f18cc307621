package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.IOException;
import java.lang.instrument.ClassDefinition;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import net.bytebuddy.agent.ByteBuddyAgent;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Classes that come from other loaders than the tests', or that are replaced while they run. */
class ClassLoadersTest {
    public static class Plugin extends Random implements LongSupplier {
        private static final long serialVersionUID = 1;

        @Override
        public long getAsLong() {
            return System.nanoTime() + nextInt();
        }
    }

    /** Takes its own copy of every class that it can find, Surrogate's included. */
    static class ChildFirst extends URLClassLoader {
        final List<String> resourcesAskedFor = new ArrayList<>();

        ChildFirst(URL... path) {
            super(path, ChildFirst.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            try {
                return findLoadedClass(name) != null ? findLoadedClass(name) : findClass(name);
            } catch (ClassNotFoundException notOwn) {
                return super.loadClass(name, resolve);
            }
        }

        @Override
        public URL getResource(String name) {
            resourcesAskedFor.add(name);
            return super.getResource(name);
        }
    }

    @MockMethodOf(type = System.class, name = "nanoTime")
    MockMethod clock;

    @MockMethodOf(
            type = Random.class,
            name = "nextInt",
            params = {})
    MockMethod dice;

    private static URL urlOf(Class<?> type) throws IOException {
        return Jvm.rootOf(type).toUri().toURL();
    }

    private long askPluginOf(ClassLoader loader) throws ReflectiveOperationException {
        clock.willReturn(40);
        dice.willReturn(2);
        Class<?> copy = loader.loadClass(Plugin.class.getName());
        assertThat(copy.getClassLoader()).isSameAs(loader);
        return ((LongSupplier) copy.getConstructor().newInstance()).getAsLong();
    }

    @Test
    void aChildFirstLoaderGetsTheMocksAndRunsNoCodeForTheWeaver() throws Exception {
        try (ChildFirst loader = new ChildFirst(urlOf(Plugin.class), urlOf(MockMethod.class))) {
            assertThat(askPluginOf(loader)).isEqualTo(42);
            assertThat(loader.resourcesAskedFor).isEmpty();
        }
    }

    @Test
    void soDoesALoaderThatCannotSeeSurrogate() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {urlOf(Plugin.class)}, null)) {
            assertThat(askPluginOf(loader)).isEqualTo(42);
        }
    }

    static class Edited {
        static long time() {
            return 1;
        }
    }

    private static void hotSwap(int readings) throws Exception {
        ClassNode type = new ClassNode();
        new ClassReader(Edited.class.getName()).accept(type, 0);
        InsnList code = type.methods.get(1).instructions;
        for (int i = 0; i < readings; i++) {
            code.insertBefore(
                    code.getLast(), new MethodInsnNode(Opcodes.INVOKESTATIC, "java/lang/System", "nanoTime", "()J"));
            code.insertBefore(code.getLast(), new InsnNode(Opcodes.LADD));
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        ByteBuddyAgent.install().redefineClasses(new ClassDefinition(Edited.class, writer.toByteArray()));
    }

    @Test
    void aHotSwapMayAddAndRemoveMockedCalls() throws Exception {
        clock.willReturn(10);
        List<Long> times = new ArrayList<>(Arrays.asList(Edited.time()));

        for (int readings : Arrays.asList(1, 3, 0)) {
            hotSwap(readings);
            times.add(Edited.time());
        }

        assertThat(times).containsExactly(1L, 11L, 31L, 1L);
    }
}
