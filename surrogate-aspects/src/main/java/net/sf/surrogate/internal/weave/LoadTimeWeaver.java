package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import net.sf.surrogate.internal.bytecode.AdvisedSite;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.gate.ClassDefiner;
import net.sf.surrogate.internal.gate.GateTable;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.trace.Trace;
import net.sf.surrogate.internal.weave.gates.GatedClass;
import net.sf.surrogate.internal.weave.gates.InstalledGate;
import net.sf.surrogate.internal.weave.gates.StubArgumentMarks;
import net.sf.surrogate.internal.weave.gates.WeavingFailures;
import net.sf.surrogate.internal.weave.handoff.HandOffRewriter;
import net.sf.surrogate.internal.weave.hooks.MethodHooks;
import org.jspecify.annotations.Nullable;

/**
 * Weaves one class after another: first {@code surrogate.pointcut}, then the gates, and in a parallel run the
 * hand-offs. On the way to the gates it loads no class of the user's and runs none of their code, so it cannot deadlock
 * with them.
 */
public final class LoadTimeWeaver {
    final Instrumentation instrumentation;
    private final ClassDefiner definer;
    private final GateTable gates;
    private final WeavingFailures failures = new WeavingFailures();
    private final LoaderRecords records = new LoaderRecords();
    private final ConfiguredPointcut pointcut;
    private final MethodHooks hooks;
    private final LoadedClasses loaded;

    /**
     * The plan for the classes that load from now on. {@link LoadedClasses} sets it and the next two fields, and brings
     * the loaded classes up to them.
     */
    volatile Plan plan = Plan.EMPTY;

    volatile WeavingFilter filter;
    volatile boolean followsTasks;

    LoadTimeWeaver(Instrumentation instrumentation, WeavingFilter filter) throws ReflectiveOperationException {
        this.instrumentation = instrumentation;
        this.filter = filter;
        definer = new ClassDefiner(instrumentation);
        gates = new GateTable(definer);
        pointcut = new ConfiguredPointcut(instrumentation, definer, records, failures);
        hooks = new MethodHooks(instrumentation, gates);
        loaded = new LoadedClasses(instrumentation, this, records);
    }

    /** Returns the woven class, or null if it stays as it is. */
    @SuppressWarnings("ReferenceEquality")
    byte @Nullable [] weave(LoadingClass type, boolean redefined, byte[] original) {
        LoaderRecord.ClassRecord record = records.of(type);
        ConfiguredPointcut.Result advised = pointcut.applyTo(type, redefined, original, filter);
        byte[] bytes = advised.bytes();
        record.gates = Collections.emptyMap();
        record.suppressible = false;
        if (!filter.excludes(type.name())) {
            bytes = withGates(type, bytes, advised.picked(), record);
            if (followsTasks) {
                bytes = withHandOffs(type, bytes);
            }
        } else {
            noteUsesOfExcluded(type, bytes);
        }
        return bytes == original ? null : bytes;
    }

    /** Notes the fields with fresh state that a class uses without a gate. */
    void noteUsesOfExcluded(LoadingClass type, byte @Nullable [] bytes) {
        Plan current = plan;
        if (current.hasFreshState() && bytes != null && current.isNamedIn(new ConstantPool(bytes))) {
            failures.usedByExcluded(gatedClass(type, bytes, current, Sets.of()).freshFieldsUsed(), type.binaryName());
        }
    }

    private byte[] withGates(
            LoadingClass type, byte[] bytes, Set<AdvisedSite> picked, LoaderRecord.ClassRecord record) {
        Plan current = plan;
        try {
            ConstantPool pool = new ConstantPool(bytes);
            boolean mayNeedGates = !picked.isEmpty() || current.isDeclaredIn(type.name()) || current.isNamedIn(pool);
            byte[] marked = withStubMarks(type, pool, current);
            // Another agent may redefine a class from bytes that have our gates already.
            if (!mayNeedGates || ClassFiles.contains(bytes, gates.gateName())) {
                record.suppressible = current.suppresses(type.name());
                return marked;
            }
            GatedClass gated = gatedClass(type, marked, current, picked);
            byte[] written = gated.write(gates, failures);
            record.gates = gated.installed();
            record.suppressible = current.suppresses(type.name());
            if (Trace.isOn() && (record.suppressible || !record.gates.isEmpty())) {
                Trace.later(
                        "woven " + type.binaryName(), reasons(record, !picked.isEmpty(), current.isFresh(type.name())));
            }
            return written;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
            failures.notWoven(current.namedIn(type.name(), bytes), type.name(), true, failure);
            return bytes;
        }
    }

    /** Returns the class with its {@link StubArgumentMarks}, or the pool's own file if it needs none. */
    byte[] withStubMarks(LoadingClass type, ConstantPool pool, Plan current) {
        if (StubArgumentMarks.mayBeNeededIn(pool) && filter.includesCallsOf(type)) {
            return StubArgumentMarks.addTo(pool.file(), current);
        }
        return pool.file();
    }

    /** Gates a hidden class that holds a copy of some of the original's code. */
    byte[] withGates(LoadingClass original, byte[] copy) {
        WeavingFilter.connect(instrumentation, original.module());
        Plan current = plan;
        if (!current.isNamedIn(new ConstantPool(copy)) || filter.excludes(original.name())) {
            return copy;
        }
        return gatedClass(original, copy, current, Sets.of()).write(gates, failures);
    }

    GatedClass gatedClass(LoadingClass type, byte[] bytes, Plan current, Set<AdvisedSite> picked) {
        return new GatedClass(bytes, current, records.of(type.loader()).types, filter.includesCallsOf(type), picked);
    }

    private static String reasons(LoaderRecord.ClassRecord record, boolean atPointcut, boolean isFresh) {
        Set<String> members = new TreeSet<>();
        for (InstalledGate gate : record.gates.values()) {
            for (PlannedMember member : gate.members()) {
                members.add(member.toString());
            }
        }
        List<String> reasons = new ArrayList<>(members);
        if (atPointcut || record.aspectJMembers != null) {
            reasons.add(Settings.POINTCUT);
        }
        if (record.suppressible) {
            reasons.add(isFresh ? "@FreshStatics" : "@SuppressStaticInit");
        }
        return String.join(", ", reasons);
    }

    @SuppressWarnings("NullAway") // it does not see that the work's result type is nullable
    private byte[] withHandOffs(LoadingClass type, byte[] bytes) {
        try {
            byte[] rewritten = MocksOff.during(() -> rewriteHandOffs(type, bytes));
            if (rewritten == null) {
                return bytes;
            }
            WeavingFilter.connect(instrumentation, type.module());
            Trace.later("woven " + type.binaryName(), "hand-off of tasks");
            return rewritten;
        } catch (RuntimeException | LinkageError failure) {
            HandOffRewriter.warnOfFailure(type.binaryName(), failure);
            return bytes;
        }
    }

    private byte @Nullable [] rewriteHandOffs(LoadingClass type, byte[] bytes) {
        if (filter.includesCallsOf(type)
                && HandOffRewriter.concerns(bytes)
                && WeavingFilter.seesSurrogate(type.loader())) {
            return HandOffRewriter.rewrite(bytes, records.of(type.loader()).types);
        }
        return null;
    }

    public Plan plan() {
        return plan;
    }

    public WeavingFilter filter() {
        return filter;
    }

    public ConfiguredPointcut pointcut() {
        return pointcut;
    }

    public WeavingFailures failures() {
        return failures;
    }

    public LoadedClasses loaded() {
        return loaded;
    }

    public ClassDefiner definer() {
        return definer;
    }

    public MethodHooks hooks() {
        return hooks;
    }
}
