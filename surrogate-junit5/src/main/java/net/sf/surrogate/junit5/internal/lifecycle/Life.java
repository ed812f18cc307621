package net.sf.surrogate.junit5.internal.lifecycle;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.jvm.Work;
import net.sf.surrogate.internal.manual.ManualMocks;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.note.EarlierAnswers;
import net.sf.surrogate.internal.note.Note;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Replacement;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeOwner;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunnerEntry;
import net.sf.surrogate.junit5.internal.declare.Declaration;
import net.sf.surrogate.junit5.internal.declare.DeclaredField;
import org.jspecify.annotations.Nullable;

/** The mocks of a test or of a test class. A runner's adapter opens it, enters it, has it verified, and closes it. */
public abstract sealed class Life implements ScopeOwner, AutoCloseable permits ClassLife, TestLife {
    static {
        // MockMethod's initialiser installs the Facades, by which a life makes its mocks.
        Classes.initialise(MockMethod.class);
    }

    final Scope scope = Scope.of(this);
    final @Nullable Launch launch;

    /** The actions that take each mock that outlasts this life back to the state in which this life found it. */
    final IdentityHashMap<Mock, Runnable> startingPoints = new IdentityHashMap<>(2);

    final List<ObjectField> objectFields = new ArrayList<>(0);

    /** The report, which is filled as the life goes on with what a mock would have forgotten by the end. */
    final FailureReport report = new FailureReport();

    private @Nullable RunnerEntry entry;
    private boolean verified;

    /** A {@code @SurrogateMock} field, and its instance unless it is static. */
    record ObjectField(DeclaredField field, @Nullable Object instance) {}

    Life(@Nullable Launch launch) {
        this.launch = launch;
    }

    /** Makes the mocks live on this thread, and on all others if the test or class runs alone. */
    public synchronized void enter() {
        if (entry == null && !scope.isClosed()) {
            entry = RunnerEntry.into(scope, launch);
        }
    }

    public synchronized boolean isEnteredOnThisThread() {
        return entry != null && entry.isOfThisThread();
    }

    /** Takes the mocks off the thread that entered them. The life may be entered again. */
    public synchronized void leave() {
        if (entry != null) {
            entry.close();
            entry = null;
            ManualMocks.forgetThoseOfClosedScopes();
        }
    }

    /** Runs a part of this life on the calling thread, to which a time-out may have moved it. */
    public <T extends @Nullable Object> T run(Work<T, Throwable> part) throws Throwable {
        return CurrentScope.runIn(scope, part);
    }

    Settings settings() {
        return launch == null ? Settings.current() : launch.settings();
    }

    /** Returns the value for a field or parameter, whose mocks are live from now on. */
    public Object valueOf(Declaration.Injected declaration) {
        declaration.requireWoven();
        return declaration.declareIn(scope);
    }

    /** Sets a field to its mock, and makes a {@code @SurrogateMock}'s object a live replacement. The instance is null for a static field. */
    void bind(DeclaredField field, @Nullable Object instance) {
        Declaration declaration = field.declaration();
        Declaration.Injected injected = declaration.injected();
        if (injected != null) {
            field.write(instance, valueOf(injected));
        }
        if (declaration instanceof Declaration.OfObject) {
            declaration.requireWoven();
            objectFields.add(new ObjectField(field, instance));
            Replacement object =
                    new Replacement(() -> field.read(instance), declaration.members(), true, Guard.hasPointcut());
            scope.addAll(Lists.of(), Lists.of(object));
        }
    }

    /** Makes a class's mocks live here too, as they are stubbed now and with no calls made. */
    void inherit(ClassLife outer) {

        for (Mock mock : outer.scope.declared().mocks()) {
            if (!startingPoints.containsKey(mock)) {
                outer.passOn(mock);
                startFrom(mock, mock.checkpoint());
            }
        }
        scope.declared().inherit(outer.scope.declared());
    }

    void startFrom(Mock mock, Runnable startingPoint) {
        if (startingPoints.putIfAbsent(mock, startingPoint) == null) {
            startingPoint.run();
        }
    }

    /**
     * Verifies now if Surrogate was misused, and else leaves that for later. It is for a runner that would wrap any
     * failure but an assertion's by the time the life ends.
     */
    public synchronized void verifyIfMisused(@Nullable Throwable own) {
        if (own == null && !verified && !scope.isClosed()) {
            findMisuse();
            for (Mock mock : scope.usage().registered()) {
                if (FailureReport.hasMisuse(mock.remembered().all())) {
                    report.addRemembered(mock.remembered().all());
                }
            }
            if (report.hasMisuse()) {
                verify(null);
            }
        }
    }

    /**
     * Throws all that the mocks have against the test or class, once.
     *
     * @param own the failure that it has already, which it keeps
     */
    public synchronized void verify(@Nullable Throwable own) {
        if (!verified && !scope.isClosed()) {
            verified = true;
            findMisuse();
            report.addRemembered(scope.usage().remembered().all());
            scope.usage().remembered().clear();
            scope.substitutes().checks().forEach(report::check);
            findBrokenExpectations();
            if (own == null) {
                // A test that has failed may not have come to its assertions.
                report.mentionBareRules(scope);
            }
            report.deliver(own, failure -> Note.addTo(failure, scope, code()));
        }
    }

    /** Returns what the verification would have thrown if there had been no other failure, or null for nothing. */
    public synchronized @Nullable Throwable withheldFailure() {
        return report.withheld();
    }

    /** Returns the methods and constructors at which the life's own code starts. */
    abstract List<Executable> code();

    abstract void findMisuse();

    abstract void findBrokenExpectations();

    @Override
    public synchronized void close() {
        if (!scope.isClosed()) {
            for (Throwable late : verified ? scope.usage().remembered().all() : Lists.<Throwable>of()) {
                Failures.warn(this + " had been verified when this was stopped. " + late.getMessage());
            }
            EarlierAnswers.noteThoseOf(scope.usage().registered());
            scope.close();
            leave();
            startingPoints.values().forEach(Runnable::run);
        }
    }
}
