package net.sf.surrogate.internal.weave;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.weave.gates.InstalledGate;
import net.sf.surrogate.internal.weave.pointcut.AspectJMembers;
import net.sf.surrogate.internal.weave.pointcut.PointcutWeaver;
import org.jspecify.annotations.Nullable;

/** What is known of one class loader's classes. It does not keep the loader alive. */
final class LoaderRecord {
    final TypeIndex types;

    /** Every class that the transformer has been shown, entered before the transformer reads the plan. */
    final Map<String, ClassRecord> classes = new ConcurrentHashMap<>();

    /**
     * The loader's weaver of the pointcut. It is null until it is first needed, and empty for a loader that cannot see
     * Surrogate's aspect.
     */
    @SuppressWarnings({"OptionalAssignedToNull", "NullableOptional"})
    volatile @Nullable Optional<PointcutWeaver> pointcutWeaver;

    /** What has been done to one class. */
    static final class ClassRecord {
        /** The gates that it has now, by identity. */
        volatile Map<String, InstalledGate> gates = Collections.emptyMap();

        /** What AspectJ added as it was loaded; null if it was loaded without the pointcut in effect. */
        volatile @Nullable AspectJMembers aspectJMembers;

        /** Tells whether its initialiser has a gate now. */
        volatile boolean suppressible;

        /** Its {@link ConstantPool#textHashes}; null until a member is gated on demand. */
        @SuppressWarnings("VolatileArrayField")
        volatile int @Nullable [] textHashes;
    }

    LoaderRecord(ClassLoader loader) {
        types = TypeIndex.forTransformer(loader);
    }

    ClassRecord of(String name) {
        ClassRecord known = classes.get(name);
        if (known == null) {
            ClassRecord created = new ClassRecord();
            known = Backports.orElse(classes.putIfAbsent(name, created), created);
        }
        return known;
    }
}
