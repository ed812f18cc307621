package net.sf.surrogate.internal.jdk;

import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/** A transformer of classes that has one signature on all JDKs. */
public interface ClassChanger {
    /**
     * Returns the class's new file, or null to leave it as it is.
     *
     * @param module the class's module; null on a JDK that has none
     */
    byte @Nullable [] change(
            @Nullable Object module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes);
}
