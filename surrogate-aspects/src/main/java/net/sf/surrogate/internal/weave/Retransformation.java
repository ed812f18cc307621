package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jdk.Backports;

/** Lists the loaded classes, and has the JVM show some of them to the transformer again. */
record Retransformation(Instrumentation instrumentation, LoaderRecords records) {
    /**
     * Returns the classes that may be woven. One that has passed the transformer is listed only once it is defined, so
     * this waits for those.
     */
    List<Class<?>> candidates() {
        IdentityHashMap<ClassLoader, Set<String>> undefined = new IdentityHashMap<>();
        for (Map.Entry<ClassLoader, LoaderRecord> loader : records.all().entrySet()) {
            undefined.put(
                    loader.getKey(), new HashSet<>(loader.getValue().classes.keySet()));
        }
        List<Class<?>> loaded = defined();
        for (Class<?> type : loaded) {
            Set<String> names = undefined.get(type.getClassLoader());
            if (names != null) {
                names.remove(ClassFiles.nameOf(type));
            }
        }
        for (Map.Entry<ClassLoader, Set<String>> loader : undefined.entrySet()) {
            for (String name : loader.getValue()) {
                addOnceDefined(name, loader.getKey(), loaded);
            }
        }
        return loaded;
    }

    private List<Class<?>> defined() {
        List<Class<?>> loaded = new ArrayList<>();
        for (Class<?> type : instrumentation.getAllLoadedClasses()) {
            if (type.getClassLoader() != null
                    && WeavingFilter.isWeavable(type)
                    && !Backports.isHidden(type)
                    && instrumentation.isModifiableClass(type)) {
                loaded.add(type);
            }
        }
        return loaded;
    }

    private static void addOnceDefined(String name, ClassLoader loader, List<Class<?>> loaded) {
        try {
            Class<?> type = Class.forName(name.replace('/', '.'), false, loader);
            if (type.getClassLoader() == loader) {
                loaded.add(type);
            }
        } catch (ClassNotFoundException | LinkageError | RuntimeException neverDefined) {
            // It cannot run either.
        }
    }

    /** Retransforms the batch, and returns the classes that the JVM refused, each with the reason. */
    Map<Class<?>, Throwable> of(List<Class<?>> batch) {
        Map<Class<?>, Throwable> refused = new LinkedHashMap<>();
        if (!batch.isEmpty()) {
            retransformOrSplit(batch, refused);
        }
        return refused;
    }

    /** Retransforms the batch, and halves it if that fails, since one class that the JVM refuses fails all. */
    private void retransformOrSplit(List<Class<?>> batch, Map<Class<?>, Throwable> refused) {
        try {
            instrumentation.retransformClasses(batch.toArray(new Class<?>[0]));
        } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError refusal) {
            if (batch.size() > 1) {
                retransformOrSplit(batch.subList(0, batch.size() / 2), refused);
                retransformOrSplit(batch.subList(batch.size() / 2, batch.size()), refused);
            } else if (canRun(batch.get(0), refusal)) {
                refused.put(batch.get(0), refusal);
            }
        }
    }

    /**
     * Tells whether a refused class can run at all, since no mock misses one that cannot. That rules out a class that
     * cannot be linked, and one whose initialiser failed, which the JVM calls invalid.
     */
    private static boolean canRun(Class<?> type, Throwable refusal) {
        try {
            // This links the class.
            var unused = type.getFields();
            return !String.valueOf(refusal.getMessage()).contains("invalid class");
        } catch (LinkageError cannotLink) {
            return false;
        }
    }
}
