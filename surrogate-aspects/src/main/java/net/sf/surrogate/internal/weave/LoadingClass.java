package net.sf.surrogate.internal.weave;

import java.security.ProtectionDomain;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jdk.Jdk;
import org.jspecify.annotations.Nullable;

/**
 * A class as a transformer is told of it.
 *
 * @param module null on a JDK that has none
 * @param name in the JVM's form
 */
record LoadingClass(
        @Nullable Object module,
        ClassLoader loader,
        String name,
        @Nullable ProtectionDomain domain) {
    static LoadingClass of(Class<?> loaded) {
        return new LoadingClass(
                Jdk.RUNNING.moduleOf(loaded),
                loaded.getClassLoader(),
                ClassFiles.nameOf(loaded),
                loaded.getProtectionDomain());
    }

    String binaryName() {
        return name.replace('/', '.');
    }

    /** Reads the class's file. Returns null if its loader has none. */
    byte @Nullable [] file() {
        return ClassFiles.read(loader, name);
    }
}
