package net.sf.surrogate.internal.weave;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.classfile.ConstantPool;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.Trace;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The transformer of parallel runs. It only edits method bodies, so it also serves classes that are loaded. */
public final class HandOffWeaver implements ClassFileTransformer {
    private final Instrumentation instrumentation;
    private final WeavingFilter filter;
    private final Map<ClassLoader, TypeIndex> indexes = Collections.synchronizedMap(new WeakHashMap<>());

    private HandOffWeaver(Instrumentation instrumentation, WeavingFilter filter) {
        this.instrumentation = instrumentation;
        this.filter = filter;
    }

    public static void install(Instrumentation instrumentation, WeavingFilter filter) {
        List<Class<?>> loaded = new ArrayList<>();
        instrumentation.addTransformer(new HandOffWeaver(instrumentation, filter), true);
        for (Class<?> type : WeavingFilter.weavableClasses(instrumentation)) {
            String name = ClassFiles.nameOf(type);
            if (filter.includesCallsOf(type.getClassLoader(), name, type.getProtectionDomain())) {
                byte[] bytes = ClassFiles.read(type.getClassLoader(), name);
                if (bytes == null || HandOffRewriter.concerns(bytes)) {
                    loaded.add(type);
                }
            }
        }
        for (Class<?> type : loaded) {
            try {
                instrumentation.retransformClasses(type);
            } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError failure) {
                warn(type.getName(), failure);
            }
        }
    }

    @Override
    @SuppressWarnings("NullAway") // it does not see that the work's result type is nullable
    public byte @Nullable [] transform(
            Module module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null || name == null || !WeavingFilter.isWeavable(module, name) || filter.excludes(name)) {
            return null;
        }
        try {
            byte[] rewritten = ScopeHolder.unmocked(() -> rewrite(loader, name, domain, bytes));
            if (rewritten != null) {
                WeavingFilter.connect(instrumentation, module);
                Trace.later("woven " + name.replace('/', '.'), "hand-off of tasks");
            }
            return rewritten;
        } catch (RuntimeException | LinkageError failure) {
            warn(name, failure);
            return null;
        }
    }

    private byte @Nullable [] rewrite(
            ClassLoader loader, String name, @Nullable ProtectionDomain domain, byte[] bytes) {
        if (!filter.includesCallsOf(loader, name, domain)
                || !HandOffRewriter.concerns(bytes)
                || !WeavingFilter.seesSurrogate(loader)) {
            return null;
        }
        ClassNode type = ClassTrees.parse(new ClassReader(bytes), ClassReader.EXPAND_FRAMES);
        TypeIndex types = indexes.computeIfAbsent(loader, TypeIndex::forTransformer);
        types.add(new ConstantPool(bytes));
        return new HandOffRewriter(type, types).rewrite() ? ClassTrees.write(type) : null;
    }

    private static void warn(String name, Throwable failure) {
        Failures.warnWhileLoading(
                "Tasks that " + name.replace('/', '.') + " hands to executors will run real code, because it"
                        + " could not be rewritten (" + failure + "). Mark the tests that need them mocked @Isolated.");
    }
}
