package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import net.sf.surrogate.internal.dispatch.StaticInitialiser;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.binding.MockField;
import net.sf.surrogate.junit5.internal.binding.Roster;
import net.sf.surrogate.junit5.internal.binding.Variable;
import net.sf.surrogate.junit5.internal.binding.Vocabulary;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstances;

/** One run of a test class: its static mocks, which its tests and nested classes share, and its suppressions. */
final class ClassRun implements Stored {
    private final ExtensionContext context;
    private final @Nullable ClassRun enclosing;
    private final ClassDeclarations declarations;
    private final Roster statics;
    private final Scope scope;
    private final Instances instances;
    private final List<Runnable> undoing = new ArrayList<>();

    /** The label of a variable whose mock all tests of the class share, if there is one. */
    private volatile @Nullable String shared;

    private @Nullable List<Runnable> startingPoint;
    private final List<Throwable> failuresBeforeAll = new ArrayList<>();

    private ClassRun(ExtensionContext context, @Nullable ClassRun enclosing, Vocabulary vocabulary) {
        this.context = context;
        this.enclosing = enclosing;
        declarations = new ClassDeclarations(context.getRequiredTestClass(), vocabulary);
        statics = new Roster(enclosing == null ? null : enclosing.statics);
        boolean alone = Contexts.runsAlone(context);
        boolean strict = Contexts.isStrict(context, vocabulary);
        scope = new Scope(alone, strict);
        instances = new Instances(declarations, statics, alone, strict);
    }

    /** Starts the run on first need: JUnit gives no {@code beforeAll} to an extension that only a method names. */
    static ClassRun of(ExtensionContext start, Vocabulary vocabulary) {
        ExtensionContext context = Objects.requireNonNull(Contexts.ofClass(start));
        ExtensionContext above = Contexts.ofClass(Contexts.parentOf(context));
        ClassRun enclosing = above == null ? null : of(above, vocabulary);
        synchronized (context) {
            ClassRun run = started(context).orElse(null);
            if (run == null) {
                Startup.prepareFor(context.getRequiredTestClass(), !Contexts.runsAlone(context));
                run = new ClassRun(context, enclosing, vocabulary);
                run.start();
                context.getStore(NAMESPACE).put(context.getUniqueId(), run);
            }
            return run;
        }
    }

    /** Keyed by the id, because a look-up would otherwise fall through to an enclosing class's run. */
    static Optional<ClassRun> started(ExtensionContext classContext) {
        return Optional.ofNullable(classContext.getStore(NAMESPACE).get(classContext.getUniqueId(), ClassRun.class));
    }

    private void start() {
        try {
            if (enclosing != null) {
                enclosing.restoreStartingPoint();
                undoing.add(enclosing::restoreStartingPoint);
            }
            // Before any field is set, which runs the test class's own initialiser.
            for (Class<?> type : declarations.vocabulary().suppressedBy(declarations.testClass())) {
                Weaving.guard().requireSuppressible(type);
                undoing.add(StaticInitialiser.suppress(type));
            }
            for (MockField field : declarations.staticFields()) {
                if (!field.isStandIn()) {
                    shared = field.variable().label();
                    undoing.add(StaticFieldClaims.claim(field, context));
                }
                statics.bind(field, null);
            }
            for (Variable parameter : declarations.aroundAllTests()) {
                shared = parameter.label();
                statics.valueOf(parameter);
            }
            statics.register(scope);
        } catch (RuntimeException | Error failure) {
            close();
            throw failure;
        }
    }

    /** A class has instances of its own under {@code PER_CLASS}: its test instance, and those that enclose it. */
    void keepSharedInstances() {
        List<ClassRun> runs = withEnclosing();
        for (ClassRun run : runs) {
            List<Object> kept = run.context
                    .getTestInstances()
                    .map(TestInstances::getAllInstances)
                    .orElse(List.of());
            for (Object instance : kept) {
                runOf(instance).instances.keep(instance);
            }
        }
    }

    /** The innermost run of the instance's class. A parameterised class has one for each set of arguments. */
    ClassRun runOf(Object instance) {
        return enclosing == null || declarations.testClass().isInstance(instance) ? this : enclosing.runOf(instance);
    }

    /** Runs a {@code @BeforeAll} or {@code @AfterAll} method with the static mocks live. */
    void runStaticPhase(ScopeHolder.Work<?, Throwable> method) throws Throwable {
        ScopeHolder.setRunning(scope, true);
        try {
            ScopeHolder.runIn(scope, method);
        } finally {
            ScopeHolder.setRunning(scope, false);
        }
    }

    /** Takes the static mocks back to what {@code @BeforeAll} left. The first call notes what that is. */
    synchronized void restoreStartingPoint() {
        if (startingPoint == null) {
            List<Mock> mocks = statics.mocks();
            mocks.forEach(mock -> failuresBeforeAll.addAll(mock.remembered().all()));
            startingPoint = mocks.stream().map(Mock::checkpoint).toList();
            instances.warnOfStubsIn(scope.ledger());
        }
        startingPoint.forEach(Runnable::run);
    }

    /** Refuses a test that would share a mock with one that runs at the same time. */
    void refuseOverlap(ExtensionContext test) {
        String label = shared != null ? shared : instances.sharedLabel();
        if (label != null && Contexts.overlapsWithin(test, context)) {
            throw Failures.badState(label + ": All tests of the class share it, and they run concurrently. Make it an"
                    + " instance field under the default lifecycle, or a test's parameter, or annotate the class with"
                    + " @Execution(SAME_THREAD).");
        }
    }

    /** Reports what went wrong in {@code @BeforeAll} and {@code @AfterAll}. The tests verified the static mocks' counts. */
    synchronized void finish(ExtensionContext ending) {
        List<Mock> handAdded = new ArrayList<>(scope.ledger().registered());
        handAdded.removeAll(statics.mocks());
        Verdict verdict = new Verdict();
        verdict.addRemembered(failuresBeforeAll);
        statics.mocks().forEach(mock -> verdict.addRemembered(mock.remembered().all()));
        handAdded.forEach(mock -> verdict.verify(mock, scope.isStrict()));
        verdict.deliver(ending);
    }

    @Override
    public void close() {
        ScopeHolder.setRunning(scope, false);
        scope.close();
        if (enclosing == null) {
            statics.mocks().forEach(Mock::reset);
        }
        undoing.forEach(Runnable::run);
        undoing.clear();
    }

    /** From the outermost class to this one. */
    List<ClassRun> withEnclosing() {
        List<ClassRun> runs = enclosing == null ? new ArrayList<>() : enclosing.withEnclosing();
        runs.add(this);
        return runs;
    }

    boolean runsAlone() {
        return scope.isExclusive();
    }

    ClassDeclarations declarations() {
        return declarations;
    }

    Roster statics() {
        return statics;
    }

    Instances instances() {
        return instances;
    }
}
