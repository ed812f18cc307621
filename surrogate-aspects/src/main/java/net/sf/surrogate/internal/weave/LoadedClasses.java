package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.classfile.ConstantPool;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.dispatch.StaticInitialiser;
import net.sf.surrogate.internal.plan.Plan;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Brings classes that are loaded already up to a wider plan or other settings, by retransforming them in one batch. */
public final class LoadedClasses {
    private final Instrumentation instrumentation;
    private final LoadTimeWeaver weaver;
    private final LateGates lateGates = new LateGates();

    public LoadedClasses(Instrumentation instrumentation, LoadTimeWeaver weaver) {
        this.instrumentation = instrumentation;
        this.weaver = weaver;
    }

    public LateGates lateGates() {
        return lateGates;
    }

    /** Gates what the plan adds, in the classes that are loaded and those to come. */
    public synchronized void widen(Plan added) {
        weaver.use(weaver.plan().and(added));
        List<Class<?>> batch = new ArrayList<>();
        for (Class<?> type : all()) {
            if (mayConcern(type, added) && lacksGates(type)) {
                batch.add(type);
            }
        }
        retransform(batch);
    }

    /** For the classes that were loaded before the transformer was in place, or before it had the pointcut. */
    public synchronized void catchUp() {
        List<Class<?>> batch = new ArrayList<>();
        for (Class<?> type : all()) {
            String name = ClassFiles.nameOf(type);
            LoaderRecord.ClassRecord seen =
                    weaver.recordOf(type.getClassLoader()).classes.get(name);
            boolean awaitsPointcut = (seen == null || !seen.offeredToAspectJ)
                    && weaver.isForPointcut(type.getClassLoader(), name, type.getProtectionDomain());
            if (awaitsPointcut
                    || (seen == null && (lacksMarks(type) || (mayConcern(type, weaver.plan()) && lacksGates(type))))) {
                batch.add(type);
            }
        }
        retransform(batch);
    }

    public synchronized void refilter(WeavingFilter next) {
        WeavingFilter last = weaver.filter();
        weaver.use(next);
        List<Class<?>> batch = new ArrayList<>();
        for (Class<?> type : all()) {
            if (!last.treatsAlike(next, type)) {
                batch.add(type);
            }
        }
        retransform(batch);
    }

    /** A class that has passed the transformer is listed only once it is defined, so this waits for those. */
    private List<Class<?>> all() {
        Map<Module, Set<String>> undefined = new HashMap<>();
        for (Map.Entry<Module, LoaderRecord> loader : weaver.records().entrySet()) {
            undefined.put(
                    loader.getKey(), new HashSet<>(loader.getValue().classes.keySet()));
        }
        List<Class<?>> loaded = WeavingFilter.weavableClasses(instrumentation);
        for (Class<?> type : loaded) {
            Set<String> names = undefined.get(type.getClassLoader().getUnnamedModule());
            if (names != null) {
                names.remove(ClassFiles.nameOf(type));
            }
        }
        for (Map.Entry<Module, Set<String>> loader : undefined.entrySet()) {
            for (String name : loader.getValue()) {
                try {
                    Class<?> type = Class.forName(
                            name.replace('/', '.'), false, loader.getKey().getClassLoader());
                    if (type.getClassLoader() == loader.getKey().getClassLoader()) {
                        loaded.add(type);
                    }
                } catch (ClassNotFoundException | LinkageError | RuntimeException neverDefined) {
                    // It cannot run either.
                }
            }
        }
        return loaded;
    }

    /** A quick look, which reads each of the project's class files once at most. */
    private boolean mayConcern(Class<?> type, Plan plan) {
        String name = ClassFiles.nameOf(type);
        if (weaver.filter().excludes(name)) {
            return false;
        }
        if (plan.hasBodiesIn(type)) {
            return true;
        }
        if (!plan.hasKeywords()
                || !weaver.filter().includesCallsOf(type.getClassLoader(), name, type.getProtectionDomain())) {
            return false;
        }
        LoaderRecord.ClassRecord record = recordOf(type);
        int[] hashes = record.textHashes;
        if (hashes == null) {
            byte[] bytes = ClassFiles.read(type.getClassLoader(), name);
            try {
                hashes = bytes == null ? null : new ConstantPool(bytes).textHashes();
            } catch (RuntimeException unreadable) {
                return true;
            }
            record.textHashes = hashes;
        }
        return hashes == null || plan.isNamedAmong(hashes);
    }

    private boolean lacksMarks(Class<?> type) {
        String name = ClassFiles.nameOf(type);
        ClassLoader loader = type.getClassLoader();
        byte[] bytes = weaver.filter().includesCallsOf(loader, name, type.getProtectionDomain())
                ? ClassFiles.read(loader, name)
                : null;
        try {
            ConstantPool pool = bytes == null ? null : new ConstantPool(bytes);
            return pool != null
                    && RewriteTask.usesSurrogate(pool)
                    && ClassRewriter.markStubArguments(RewriteTask.of(name, pool, weaver.plan(), true)) != null;
        } catch (RuntimeException unreadable) {
            return false;
        }
    }

    /** Retransforming costs a running method its line numbers, so a class that would not change is spared. */
    private boolean lacksGates(Class<?> type) {
        String name = ClassFiles.nameOf(type);
        LoaderRecord.ClassRecord record = recordOf(type);
        byte[] bytes = ClassFiles.read(type.getClassLoader(), name);
        if (bytes == null || (weaver.plan().suppresses(name) && !record.suppressible)) {
            return true;
        }
        try {
            ClassNode node = ClassTrees.parse(new ClassReader(bytes), ClassReader.SKIP_FRAMES);
            GateFinder finder = weaver.finderFor(node, new ConstantPool(bytes), type);
            for (MethodNode method : node.methods) {
                for (PlacedGate gate : finder.gatesIn(method)) {
                    if (!record.places.containsKey(gate.place().identity())) {
                        return true;
                    }
                }
            }
            return false;
        } catch (RuntimeException unreadable) {
            return true;
        }
    }

    private void retransform(List<Class<?>> batch) {
        if (batch.isEmpty()) {
            return;
        }
        Map<Class<?>, Map<String, GatedPlace>> before = new HashMap<>();
        for (Class<?> type : batch) {
            before.put(type, recordOf(type).places);
            String name = ClassFiles.nameOf(type);
            if (weaver.plan().suppresses(name)
                    && !recordOf(type).suppressible
                    && new TypeIndex(type.getClassLoader()).get(name).hasOwnInitialiser()) {
                StaticInitialiser.noteGatedLate(type);
            }
        }
        retransformOrSplit(batch);
        Map<Class<?>, List<GatedPlace>> added = new HashMap<>();
        for (Map.Entry<Class<?>, Map<String, GatedPlace>> old : before.entrySet()) {
            Map<String, GatedPlace> places = new HashMap<>(recordOf(old.getKey()).places);
            places.keySet().removeAll(old.getValue().keySet());
            added.put(old.getKey(), List.copyOf(places.values()));
        }
        lateGates.note(added, instrumentation);
    }

    /** One class that the JVM refuses fails its whole batch. */
    private void retransformOrSplit(List<Class<?>> batch) {
        try {
            instrumentation.retransformClasses(batch.toArray(new Class<?>[0]));
        } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError refused) {
            if (batch.size() > 1) {
                retransformOrSplit(batch.subList(0, batch.size() / 2));
                retransformOrSplit(batch.subList(batch.size() / 2, batch.size()));
            } else if (canRun(batch.get(0), refused)) {
                noteRefused(batch.get(0), refused);
            }
        }
    }

    /** No mock misses a class that cannot be linked, or whose initialiser failed, which the JVM calls invalid. */
    private static boolean canRun(Class<?> type, Throwable refusal) {
        try {
            // Links the class.
            var unused = type.getFields();
            return !String.valueOf(refusal.getMessage()).contains("invalid class");
        } catch (LinkageError cannotLink) {
            return false;
        }
    }

    private void noteRefused(Class<?> type, Throwable cause) {
        String name = ClassFiles.nameOf(type);
        byte[] bytes = ClassFiles.read(type.getClassLoader(), name);
        weaver.failures()
                .notWoven(
                        weaver.plan().namedIn(name, Objects.requireNonNullElse(bytes, new byte[0])), name, true, cause);
    }

    private LoaderRecord.ClassRecord recordOf(Class<?> type) {
        return weaver.recordOf(type.getClassLoader()).of(ClassFiles.nameOf(type));
    }
}
