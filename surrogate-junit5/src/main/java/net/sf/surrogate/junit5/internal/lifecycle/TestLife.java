package net.sf.surrogate.junit5.internal.lifecycle;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.jvm.Work;
import net.sf.surrogate.internal.manual.ManualMocks;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Standing;
import net.sf.surrogate.internal.mock.Verification;
import net.sf.surrogate.internal.objects.MockObjects;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.LateThreads;
import net.sf.surrogate.internal.time.MockedTime;
import net.sf.surrogate.internal.trace.Trace;
import net.sf.surrogate.junit5.internal.declare.ClassDeclarations;
import net.sf.surrogate.junit5.internal.declare.Declaration;
import net.sf.surrogate.junit5.internal.declare.DeclaredField;
import net.sf.surrogate.junit5.internal.declare.Surroundings;
import org.jspecify.annotations.Nullable;

/**
 * One test's mocks. Where the runner shows it, the life opens as the test's instance is constructed, so that the mocks
 * and threads which the constructor makes are the test's. The mocks of its fields go live when it starts.
 */
public final class TestLife extends Life {
    /** The innermost class whose life was known when this one opened. */
    final ClassLife openedIn;

    private final List<Object> instances = new CopyOnWriteArrayList<>();
    private @Nullable ClassLife constructing;
    private boolean constructorReturned;
    /** The instances that the test runs on, or null until it starts. */
    private @Nullable List<Object> testInstances;

    private @Nullable Method method;

    private boolean misuseSought;

    TestLife(ClassLife outer) {
        super(outer.launch);
        openedIn = outer;
        scope.setMode(outer.scope.isExclusive(), outer.scope.isStrict());
        inherit(outer);
    }

    @Override
    public boolean isTest() {
        return true;
    }

    @Override
    void inherit(ClassLife outer) {
        super.inherit(outer);
        for (ClassLife life : outer.withEnclosing) {
            life.rewindSharedInstancesFor(this);
        }
    }

    /**
     * Tells whether the class's constructor belongs to this test, because it is due, or the enclosing class's has run.
     */
    boolean continuesWith(ClassLife next) {
        ClassLife last = constructing;
        if (testInstances != null || last == null) {
            return false;
        }
        if (last.declarations == next.declarations) {
            return !constructorReturned;
        }
        return constructorReturned && next.withEnclosing.contains(last);
    }

    void prepareToConstruct(ClassLife type) {
        constructing = type;
        constructorReturned = false;
        ClassLife innermost = type.withEnclosing.contains(openedIn) ? type : openedIn;
        scope.watch(innermost.warning);
        enter();
    }

    /** Runs the constructor of the test's class, or of one that encloses it. If that fails, the life is over. */
    public <T> T construct(Work<T, Throwable> constructor) throws Throwable {
        try {
            T instance = constructor.run();
            constructorReturned = true;
            if (!hasConstructed(instance)) {
                instances.add(instance);
            }
            return instance;
        } catch (Throwable failure) {
            close();
            throw failure;
        }
    }

    boolean hasConstructed(Object instance) {
        return SharedInstances.isAmong(instance, instances);
    }

    List<Object> constructed() {
        return instances;
    }

    /** Takes over what the instance's constructor added by hand, if that ran outside this life. */
    void claimAdditionsOf(Object instance) {
        if (!hasConstructed(instance)) {
            add(ManualMocks.takeFromConstructorOf(instance.getClass()));
        }
    }

    public void add(List<ManualMocks.Addition> additions) {
        for (ManualMocks.Addition addition : additions) {
            scope.addAll(addition.mocks(), addition.objects());
        }
    }

    /**
     * Makes all the test's mocks live.
     *
     * @param testInstances from the outermost
     * @param method null if the runner does not name one
     * @param alone whether no other test of the launch runs at the same time
     */
    public void start(ClassLife type, List<Object> testInstances, @Nullable Method method, boolean alone) {
        this.testInstances = testInstances;
        this.method = method;
        openedIn.forget(this);
        Trace.switchTo(Settings.current().debug());
        if (constructing != null) {
            forgetCallsOfSetUp();
        }
        if (openedIn != type) {
            inherit(type);
        }
        if (scope.isExclusive() != alone || CurrentScope.get() != scope) {
            leave();
        }
        scope.setMode(alone, type.isStrict(method));
        scope.watch(null);
        enter();
        for (ClassLife life : type.withEnclosing) {
            objectFields.addAll(life.objectFields);
            life.addSharedInstancesTo(scope);
        }
        for (Object instance : testInstances) {
            claimAdditionsOf(instance);
            ClassDeclarations declarations = type.declarationsOf(instance);
            for (DeclaredField field : declarations.instanceFields()) {
                bind(field, instance);
            }
            declareAll(declarations.aroundEachTest());
        }
        if (method != null) {
            Surroundings.declareIn(scope, method, type.testClass(), this::settings);
            declareAll(type.declarations.parametersOf(Lists.of(method)));
        }
    }

    /** Tells whether this is the life of a test that has started on the instance. */
    public boolean isOf(Object instance) {
        return testInstances != null && SharedInstances.isAmong(instance, testInstances);
    }

    private void declareAll(List<Declaration.Injected> parameters) {
        for (Declaration.Injected parameter : parameters) {
            valueOf(parameter);
        }
    }

    /**
     * Forgets the calls that the inherited mocks have had so far. A container that starts with the first instance, as
     * Spring's does, must not add to that one test's counts.
     */
    private void forgetCallsOfSetUp() {
        for (Mock mock : startingPoints.keySet()) {
            report.addRemembered(mock.remembered().all());
            mock.checkpoint().run();
        }
    }

    /** Hears that the test's set-up is over, from a runner that shows it. */
    public void noteMethodStarts() {
        MockedTime.settleIn(scope);
    }

    /** Refuses a {@code @SurrogateMock} field with no fitting object. It is called as the test method starts. */
    public void requireMockObjects() {
        for (ObjectField object : objectFields) {
            object.field().requireObject(object.instance());
        }
    }

    /**
     * Checks the mock objects as the test ends, for a runner that does not show when all have been set. A missing one
     * is the test's failure, or explains the one that it has.
     */
    public void noteMissingMockObjects(@Nullable Throwable own) {
        try {
            requireMockObjects();
        } catch (IllegalStateException missing) {
            if (own == null) {
                throw missing;
            } else if (own instanceof AssertionError || own instanceof NullPointerException) {
                report.addRemembered(Lists.of(missing));
            } else {
                report.add(Lists.of(missing));
            }
        }
    }

    /**
     * Finds the mocks that are not woven, or were never registered. A class that could not be woven may have been
     * loaded only during the test.
     */
    @Override
    void findMisuse() {
        if (!misuseSought) {
            misuseSought = true;
            for (Mock mock : scope.usage().registered()) {
                if (mock.standing() != Standing.OF_OBJECT) {
                    report.check(() -> Guard.requireWoven(mock.member()));
                }
            }
            for (ObjectType type : scope.mockObjects().types()) {
                report.check(() -> MockObjects.requireGates(type));
            }
            if (!objectFields.isEmpty() && !Guard.hasPointcut()) {
                for (ObjectField object : objectFields) {
                    for (MockedMember member : object.field().declaration().members()) {
                        report.check(() -> Guard.requireWoven(member));
                    }
                }
            }
        }
        report.add(scope.usage().takeUnregisteredFailures());
    }

    @Override
    List<Executable> code() {
        List<Executable> code = openedIn.code();
        if (method != null) {
            code.add(0, method);
        }
        return code;
    }

    @Override
    void findBrokenExpectations() {
        for (Mock mock : scope.usage().registered()) {
            report.verify(mock, scope.isStrict(), Sets.of());
        }
    }

    /** Lets the mocks answer without expecting anything, for a runner that verifies before the test's tear-down. */
    public void dropExpectations() {
        scope.usage().registered().forEach(Verification::dropExpectationsOf);
    }

    @Override
    public synchronized void close() {
        openedIn.forget(this);
        if (!scope.isClosed() && method != null) {
            openedIn.withEnclosing.get(0).untilEnd(LateThreads.watchThoseOf(scope, openedIn.scope, toString()));
        }
        super.close();
    }

    @Override
    public String toString() {
        return method == null ? openedIn.toString() : openedIn + "." + method.getName();
    }
}
