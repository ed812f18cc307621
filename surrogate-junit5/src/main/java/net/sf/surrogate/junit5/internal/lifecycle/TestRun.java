package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.scope.Ledger;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.Trace;
import net.sf.surrogate.junit5.internal.binding.MockField;
import net.sf.surrogate.junit5.internal.binding.Roster;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One test's mocks, from before its first {@code @BeforeEach} method to after its last {@code @AfterEach} method. */
final class TestRun implements Stored {
    private final ClassRun classRun;
    private final Roster roster;
    private final Scope scope;
    private @Nullable Runnable unbinding;

    private TestRun(ExtensionContext context, ClassRun classRun) {
        this.classRun = classRun;
        roster = new Roster(classRun.statics());
        scope = new Scope(
                classRun.runsAlone(),
                Contexts.isStrict(context, classRun.declarations().vocabulary()));
    }

    static void start(ExtensionContext context, ClassRun classRun) {
        Trace.switchTo(Weaving.settings().debug());
        TestRun run = new TestRun(context, classRun);
        List<Consumer<Scope>> handAdded = run.gatherMocks(context);
        try {
            run.roster.register(run.scope);
            handAdded.forEach(copier -> copier.accept(run.scope));
        } catch (RuntimeException | Error failure) {
            run.scope.close();
            throw failure;
        }
        context.getStore(NAMESPACE).put(TestRun.class, run);
        ScopeHolder.setRunning(run.scope, true);
        run.unbinding = ScopeHolder.bind(run.scope);
    }

    /** A dynamic test finds its factory's run. */
    static Optional<TestRun> started(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(NAMESPACE).get(TestRun.class, TestRun.class));
    }

    private List<Consumer<Scope>> gatherMocks(ExtensionContext context) {
        classRun.keepSharedInstances();
        classRun.withEnclosing().forEach(run -> run.refuseOverlap(context));
        classRun.restoreStartingPoint();

        List<Object> instances = context.getRequiredTestInstances().getAllInstances();
        List<Consumer<Scope>> handAdded = new ArrayList<>();
        for (Object instance : instances) {
            handAdded.add(classRun.runOf(instance).instances().enrol(instance, roster));
        }
        for (Object instance : instances) {
            ClassDeclarations declarations = classRun.runOf(instance).declarations();
            for (MockField field : declarations.instanceFields()) {
                roster.bind(field, instance);
            }
            declarations.aroundEachTest().forEach(roster::valueOf);
        }
        classRun.declarations().parametersOf(context.getRequiredTestMethod()).forEach(roster::valueOf);
        return handAdded;
    }

    void finish(ExtensionContext context) {
        Verdict verdict = new Verdict();
        try {
            ScopeHolder.setRunning(scope, false);
            Ledger ledger = scope.ledger();
            // A class that could not be woven may have been loaded only during the test.
            for (Mock mock : ledger.registered()) {
                verdict.requireWoven(mock.member());
                verdict.verify(mock, scope.isStrict());
            }
            if (!Weaving.guard().hasPointcut()) {
                roster.replacedMembers().forEach(verdict::requireWoven);
            }
            verdict.add(ledger.unregisteredFailures());
            verdict.addHints(ledger.strayThreadHints());
        } finally {
            close();
        }
        verdict.deliver(context);
    }

    @Override
    public void close() {
        Runnable unbind = unbinding;
        if (unbind != null) {
            unbinding = null;
            unbind.run();
            ScopeHolder.setRunning(scope, false);
            scope.close();
            classRun.restoreStartingPoint();
        }
    }

    Roster roster() {
        return roster;
    }

    Scope scope() {
        return scope;
    }
}
