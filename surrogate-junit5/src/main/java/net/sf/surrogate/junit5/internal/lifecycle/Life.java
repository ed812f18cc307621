package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.scope.Launch;
import net.sf.surrogate.internal.scope.MockObject;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.junit5.internal.binding.Declaration;
import net.sf.surrogate.junit5.internal.binding.DeclaredField;
import org.jspecify.annotations.Nullable;

/** The mocks of a test or of a test class. A runner's adapter opens it, enters it, has it verified, and closes it. */
public abstract sealed class Life implements AutoCloseable permits ClassLife, TestLife {
    final Scope scope;

    /** For each mock that outlasts this life, what takes it back to the state in which this life found it. */
    final IdentityHashMap<Mock, Runnable> startingPoints = new IdentityHashMap<>(2);

    final List<ObjectField> objectFields = new ArrayList<>(0);

    /** Filled as the life goes on with what a mock would have forgotten by the end. */
    final FailureReport report = new FailureReport();

    private ScopeHolder.@Nullable Entry entry;
    private boolean verified;

    /** A {@code @SurrogateMock} field, and its instance unless it is static. */
    record ObjectField(DeclaredField field, @Nullable Object instance) {}

    Life(@Nullable Launch launch, boolean ofTest) {
        scope = new Scope(this, launch, ofTest);
    }

    /** Makes the mocks live on this thread, and on all others if the test or class runs alone. */
    public synchronized void enter() {
        if (entry == null && !scope.isClosed()) {
            entry = ScopeHolder.enter(scope);
        }
    }

    public synchronized boolean isEnteredOnThisThread() {
        return entry != null && entry.isOfThisThread();
    }

    synchronized void leave() {
        if (entry != null) {
            entry.close();
            entry = null;
        }
    }

    /** Runs a part of this life on the calling thread, to which a time-out may have moved it. */
    public <T extends @Nullable Object> T run(ScopeHolder.Work<T, Throwable> part) throws Throwable {
        return ScopeHolder.runIn(scope, part);
    }

    /** The value for a field or parameter, whose mocks are live from now on. */
    public Object valueOf(Declaration.Injected declaration) {
        declaration.requireWoven();
        return declaration.declareIn(scope);
    }

    /** Sets a field to its mock, or makes its mock object live. The instance is null for a static field. */
    void bind(DeclaredField field, @Nullable Object instance) {
        Declaration declaration = field.declaration();
        if (declaration instanceof Declaration.Injected injected) {
            field.write(instance, valueOf(injected));
        } else {
            declaration.requireWoven();
            objectFields.add(new ObjectField(field, instance));
            MockObject object = new MockObject(
                    () -> field.read(instance),
                    declaration.members(),
                    true,
                    Weaving.guard().hasPointcut());
            scope.addAll(List.of(), List.of(object));
        }
    }

    /** Makes a class's mocks live here too, as they are stubbed now and with no calls made. */
    void inherit(ClassLife outer) {
        if (outer.scope.declared().isEmpty()) {
            return;
        }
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
            report.verifySubstitutes(scope);
            findBrokenExpectations();
            report.addHints(scope.usage().strayThreadHints());
            report.deliver(own);
        }
    }

    abstract void findMisuse();

    abstract void findBrokenExpectations();

    @Override
    public synchronized void close() {
        if (!scope.isClosed()) {
            scope.close();
            leave();
            if (!startingPoints.isEmpty()) {
                startingPoints.values().forEach(Runnable::run);
            }
        }
    }
}
