package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.gate.StaticInitialiser;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.weave.gates.InstalledGate;
import net.sf.surrogate.internal.weave.handoff.HandOffRewriter;
import net.sf.surrogate.internal.weave.hooks.ForkJoinHooks;
import org.jspecify.annotations.Nullable;

/** Changes what the weaver weaves, and brings the classes that are loaded already up to that in one batch. */
public final class LoadedClasses {
    private final Instrumentation instrumentation;
    private final LoadTimeWeaver weaver;
    private final LoaderRecords records;
    private final Retransformation retransformation;
    private final LateGates lateGates = new LateGates();

    /** Tells whether the classes that came before the weaver, or before its pointcut, have been looked at. */
    private boolean caughtUp;

    LoadedClasses(Instrumentation instrumentation, LoadTimeWeaver weaver, LoaderRecords records) {
        this.instrumentation = instrumentation;
        this.weaver = weaver;
        this.records = records;
        retransformation = new Retransformation(instrumentation, records);
    }

    public LateGates lateGates() {
        return lateGates;
    }

    /** Gates what the plan adds. Even where it adds nothing, this waits for a thread that is still retransforming. */
    public synchronized void widen(Plan added) {
        if (weaver.plan.includes(added)) {
            return;
        }
        weaver.plan = weaver.plan.and(added);
        if (caughtUp) {
            regate(type -> mayConcern(type, added) && lacksGates(LoadingClass.of(type)));
        }
    }

    synchronized void usePointcut(String text, ClassLoader testLoader) {
        if (weaver.pointcut().take(text, testLoader)) {
            caughtUp = false;
        }
    }

    /** Weaves the classes that were loaded before the weaver was in place, or before it had the pointcut. */
    synchronized void catchUp() {
        if (!caughtUp) {
            caughtUp = true;
            regate(this::wasMissed);
        }
    }

    private boolean wasMissed(Class<?> loaded) {
        LoadingClass type = LoadingClass.of(loaded);
        LoaderRecord.ClassRecord seen = records.of(type.loader()).classes.get(type.name());
        if ((seen == null || seen.aspectJMembers == null) && weaver.pointcut().appliesTo(type, weaver.filter)) {
            return true;
        }
        return seen == null && (lacksMarks(type) || (mayConcern(loaded, weaver.plan) && lacksGates(type)));
    }

    synchronized void refilter(WeavingFilter next) {
        WeavingFilter last = weaver.filter;
        if (!next.equals(last)) {
            weaver.filter = next;
            regate(type -> !last.treatsAlike(next, LoadingClass.of(type)));
        }
    }

    /** Makes project code tell of the tasks that it hands off, and fork-join workers of the tasks that they start. */
    synchronized void followTasks() {
        if (weaver.followsTasks) {
            return;
        }
        weaver.followsTasks = true;
        retransformation
                .of(those(type -> mayHandOff(LoadingClass.of(type))))
                .forEach((type, refusal) -> HandOffRewriter.warnOfFailure(type.getName(), refusal));
        ForkJoinHooks.placeWith(weaver.hooks());
    }

    private boolean mayHandOff(LoadingClass type) {
        if (!weaver.filter.includesCallsOf(type)) {
            return false;
        }
        byte[] bytes = type.file();
        return bytes == null || HandOffRewriter.concerns(bytes);
    }

    /** Tells by a quick look whether the plan may concern the class. It reads each class file once at most. */
    private boolean mayConcern(Class<?> loaded, Plan plan) {
        LoadingClass type = LoadingClass.of(loaded);
        if (weaver.filter.excludes(type.name())) {
            if (plan.hasFreshState()) {
                weaver.noteUsesOfExcluded(type, type.file());
            }
            return false;
        }
        if (plan.hasBodiesIn(loaded)) {
            return true;
        }
        if (!plan.hasKeywords() || !(plan.hasFreshState() || weaver.filter.includesCallsOf(type))) {
            return false;
        }
        int[] hashes = textHashesOf(type);
        return hashes == null || plan.isNamedAmong(hashes);
    }

    /** Returns the hashes of the class's texts, or null if its file cannot be read. */
    private int @Nullable [] textHashesOf(LoadingClass type) {
        LoaderRecord.ClassRecord record = records.of(type);
        byte[] bytes = record.textHashes == null ? type.file() : null;
        if (bytes != null) {
            try {
                record.textHashes = new ConstantPool(bytes).textHashes();
            } catch (RuntimeException unreadable) {
                return null;
            }
        }
        return record.textHashes;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean lacksMarks(LoadingClass type) {
        byte[] bytes = weaver.filter.includesCallsOf(type) ? type.file() : null;
        try {
            return bytes != null && weaver.withStubMarks(type, new ConstantPool(bytes), weaver.plan) != bytes;
        } catch (RuntimeException unreadable) {
            return false;
        }
    }

    /**
     * Tells whether retransforming would change the class. That costs a running method its line numbers, so no other
     * class is retransformed.
     */
    private boolean lacksGates(LoadingClass type) {
        LoaderRecord.ClassRecord record = records.of(type);
        byte[] bytes = type.file();
        if (bytes == null || (weaver.plan.suppresses(type.name()) && !record.suppressible)) {
            return true;
        }
        try {
            return !record.gates
                    .keySet()
                    .containsAll(weaver.gatedClass(type, bytes, weaver.plan, Sets.of())
                            .wanted());
        } catch (RuntimeException unreadable) {
            return true;
        }
    }

    private List<Class<?>> those(Predicate<Class<?>> chosen) {
        List<Class<?>> batch = new ArrayList<>();
        for (Class<?> type : retransformation.candidates()) {
            if (chosen.test(type)) {
                batch.add(type);
            }
        }
        return batch;
    }

    /** Retransforms the chosen classes, and notes where their new gates come too late or cannot go in. */
    private void regate(Predicate<Class<?>> chosen) {
        List<Class<?>> batch = those(chosen);
        Map<Class<?>, Set<String>> before = new HashMap<>();
        for (Class<?> loaded : batch) {
            LoadingClass type = LoadingClass.of(loaded);
            LoaderRecord.ClassRecord record = records.of(type);
            before.put(loaded, record.gates.keySet());
            if (weaver.plan.suppresses(type.name())
                    && !record.suppressible
                    && new TypeIndex(type.loader()).get(type.name()).hasOwnInitialiser()) {
                StaticInitialiser.noteGatedLate(loaded);
            }
        }
        for (Map.Entry<Class<?>, Throwable> refused : retransformation.of(batch).entrySet()) {
            LoadingClass type = LoadingClass.of(refused.getKey());
            byte[] bytes = Backports.orElse(type.file(), new byte[0]);
            weaver.failures().notWoven(weaver.plan.namedIn(type.name(), bytes), type.name(), true, refused.getValue());
        }
        Map<Class<?>, List<InstalledGate>> added = new HashMap<>();
        for (Map.Entry<Class<?>, Set<String>> old : before.entrySet()) {
            Map<String, InstalledGate> gates = new HashMap<>(records.of(LoadingClass.of(old.getKey())).gates);
            gates.keySet().removeAll(old.getValue());
            added.put(old.getKey(), Lists.copyOf(gates.values()));
        }
        lateGates.note(added, instrumentation);
    }
}
