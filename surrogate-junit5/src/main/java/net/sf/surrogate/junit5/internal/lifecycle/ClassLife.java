package net.sf.surrogate.junit5.internal.lifecycle;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.internal.gate.StaticInitialiser;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.io.IoGuard;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.mock.Count;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Verification;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeOwner;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.junit5.internal.declare.ClassDeclarations;
import net.sf.surrogate.junit5.internal.declare.Declaration;
import net.sf.surrogate.junit5.internal.declare.DeclaredField;
import net.sf.surrogate.junit5.internal.declare.Surroundings;
import org.jspecify.annotations.Nullable;

/**
 * The mocks of a test class, which its tests and nested classes inherit. A part of the class's run, such as one set of
 * a parameterised class's arguments, has a life of this kind within it.
 */
public final class ClassLife extends Life {

    final ClassDeclarations declarations;
    final RealCallWarning warning;

    /** The lives from the outermost class's to this one. */
    final List<ClassLife> withEnclosing = new ArrayList<>();

    private final boolean alwaysStrict;

    /** The life that tests open in: this one, unless it only makes their arguments. */
    private final ClassLife ofTests;

    /** The expectations that tests start with. Each test is verified against them, and so the class is not. */
    private final Set<Count> passedOn;

    private final Set<TestLife> unstarted = ConcurrentHashMap.newKeySet(1);
    private final List<Runnable> undoing = Collections.synchronizedList(new ArrayList<>());
    private final List<Runnable> stateAfterSetUp = new ArrayList<>();
    private final List<SharedInstances> shared = new CopyOnWriteArrayList<>();
    private volatile @Nullable String label;
    private volatile boolean setUp;

    /**
     * Makes the life of a top-level class, with nothing live yet.
     *
     * @param alone whether no other class or test of the launch runs at the same time
     * @param alwaysStrict whether the settings turn strict mode on
     */
    public ClassLife(ClassDeclarations declarations, @Nullable Launch launch, boolean alone, boolean alwaysStrict) {
        this(null, declarations, null, launch, alone, alwaysStrict);
    }

    private ClassLife(
            @Nullable ClassLife enclosing,
            ClassDeclarations declarations,
            @Nullable Method template,
            @Nullable Launch launch,
            boolean alone,
            boolean alwaysStrict) {
        super(launch);
        this.declarations = declarations;
        this.alwaysStrict = alwaysStrict;
        ofTests = enclosing != null && template != null ? enclosing : this;
        if (enclosing == null) {
            passedOn = Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>(2)));
        } else {
            passedOn = enclosing.passedOn;
            withEnclosing.addAll(enclosing.withEnclosing);
            inherit(enclosing);
        }
        withEnclosing.add(this);
        RealCallWarning outerWarning = enclosing == null ? null : enclosing.warning;
        warning = new RealCallWarning(declarations, template, outerWarning);
        scope.setMode(alone, isStrict(template));
        scope.watch(warning);
    }

    /** Makes the life of a nested class, or, given this class's declarations, of one set of its arguments. */
    public ClassLife nested(ClassDeclarations nested, boolean alone) {
        return new ClassLife(this, nested, null, launch, alone, alwaysStrict);
    }

    /** Makes the life in which a parameterised test's arguments are made. Its tests do not inherit what it declares. */
    public ClassLife forArgumentsOf(Method template, boolean alone) {
        return new ClassLife(this, declarations, template, launch, alone, alwaysStrict);
    }

    @Override
    public boolean isTest() {
        return false;
    }

    public Class<?> testClass() {
        return declarations.testClass();
    }

    /** Puts what the class itself declares into effect. */
    public void bindStatics() {
        for (Class<?> type : declarations.suppressedInitialisers()) {
            Guard.requireSuppressible(type);
            undoing.add(StaticInitialiser.suppress(type, Surroundings.isFreshIn(testClass(), type)));
        }
        IoGuard.applySettings(settings(), scope, testClass());
        Surroundings.declareIn(scope, testClass(), testClass(), this::settings);
        List<DeclaredField> fields = declarations.staticFields();
        for (DeclaredField field : fields) {
            // The read initialises the field's class. As with instance fields, that comes before the mocks are live,
            // and a call of a mocked member there gets a warning.
            field.read(null);
        }
        for (DeclaredField field : fields) {
            Declaration.Injected injected = field.declaration().injected();
            if (injected != null) {
                label = injected.label();
                StaticFields.set(field, valueOf(injected), this);
            }
            if (field.declaration() instanceof Declaration.OfObject) {
                bind(field, null);
            }
        }
        for (Declaration.Injected parameter : declarations.aroundAllTests()) {
            label = parameter.label();
            valueOf(parameter);
        }
    }

    /** Sets the static fields to this class's mocks again, for a runner that runs another heir of theirs in between. */
    public void restoreStaticFields() {
        for (DeclaredField field : declarations.staticFields()) {
            Declaration.Injected injected = field.declaration().injected();
            if (injected != null) {
                StaticFields.set(field, valueOf(injected), this);
            }
        }
    }

    /** Verifies now if a mock or the guard has failed a call of the set-up, for a runner under which a class's end cannot fail. */
    public void verifyIfFailed() {
        if (!scope.usage().remembered().all().isEmpty()
                || scope.usage().registered().stream()
                        .anyMatch(mock -> !mock.remembered().all().isEmpty())) {
            verify(null);
        }
    }

    /** Notes that the class is set up so far, and that what it expects now is for its tests to meet. */
    public synchronized void noteSetUp() {
        setUp = true;
        stateAfterSetUp.clear();
        for (Mock mock : scope.declared().mocks()) {
            passedOn.addAll(Verification.expectationsOf(mock));
            stateAfterSetUp.add(mock.checkpoint());
        }
    }

    public boolean isSetUp() {
        return setUp;
    }

    /** Undoes what was stubbed since the set-up, for a part of the run whose start the runner did not show. */
    public synchronized void rewindToSetUp() {
        stateAfterSetUp.forEach(Runnable::run);
    }

    /** Keeps the mock's failures, and leaves its expectations to the tests, before an inner life starts it afresh. */
    synchronized void passOn(Mock mock) {
        report.addRemembered(mock.remembered().all());
        passedOn.addAll(Verification.expectationsOf(mock));
    }

    /** Returns the life of the test for which this thread is about to call the class's constructor. */
    public TestLife testToConstruct() {
        ScopeOwner current = CurrentScope.get().owner();
        TestLife test;
        if (current instanceof TestLife outerConstructed && outerConstructed.continuesWith(this)) {
            test = outerConstructed;
        } else {
            ClassLife innermost = current instanceof ClassLife life && life.withEnclosing.contains(this) ? life : this;
            test = new TestLife(innermost.ofTests);
            innermost.ofTests.unstarted.add(test);
        }
        test.prepareToConstruct(this);
        return test;
    }

    /**
     * Returns the life of a test that is about to start: the one that its instances were constructed in, or a new one.
     */
    public TestLife testOf(List<Object> instances) {
        for (int i = instances.size() - 1; i >= 0; i--) {
            TestLife test = unstartedTestOf(instances.get(i));
            if (test != null) {
                return test;
            }
        }
        return new TestLife(this);
    }

    private @Nullable TestLife unstartedTestOf(Object instance) {
        if (CurrentScope.get().owner() instanceof TestLife test
                && test.openedIn.unstarted.contains(test)
                && test.hasConstructed(instance)) {
            return test;
        }
        for (ClassLife life : withEnclosing) {
            for (TestLife test : life.unstarted) {
                if (test.hasConstructed(instance)) {
                    return test;
                }
            }
        }
        return null;
    }

    /** Has an action run when the class ends. It is null for nothing. */
    void untilEnd(@Nullable Runnable ending) {
        if (ending != null) {
            undoing.add(ending);
        }
    }

    void forget(TestLife test) {
        unstarted.remove(test);
    }

    /** Ends the life that this thread constructed an instance in, if its test was skipped or failed to start. */
    public static void dropUnstartedTest() {
        if (CurrentScope.get().owner() instanceof TestLife test && test.openedIn.unstarted.contains(test)) {
            test.close();
        }
    }

    /** Makes the instances serve all this class's tests, except those that it or an enclosing class shares already. */
    public void share(List<Object> instances) {
        synchronized (withEnclosing) {
            List<Object> own = new ArrayList<>(instances);
            own.removeIf(this::shares);
            if (!own.isEmpty()) {
                TestLife construction = testOf(own);
                for (Object enclosing : construction.constructed()) {
                    if (!SharedInstances.isAmong(enclosing, own)) {
                        own.add(own.size() - 1, enclosing);
                    }
                }
                shared.add(new SharedInstances(own, construction, this));
            }
        }
    }

    private boolean shares(Object instance) {
        for (ClassLife life : withEnclosing) {
            for (SharedInstances instances : life.shared) {
                if (instances.include(instance)) {
                    return true;
                }
            }
        }
        return false;
    }

    void rewindSharedInstancesFor(TestLife test) {
        for (SharedInstances instances : shared) {
            instances.warnOfStubsIn(scope);
            instances.rewindFor(test);
        }
    }

    void addSharedInstancesTo(Scope test) {
        for (SharedInstances instances : shared) {
            instances.addTo(test);
        }
    }

    /** Returns the innermost declarations that the instance's class has. */
    ClassDeclarations declarationsOf(Object instance) {
        int index = withEnclosing.size() - 1;
        while (index > 0 && !withEnclosing.get(index).testClass().isInstance(instance)) {
            index--;
        }
        return withEnclosing.get(index).declarations;
    }

    /** Tells whether strict mode is on. The nearest annotation decides, unless the settings do. */
    boolean isStrict(@Nullable Method method) {
        Optional<Boolean> strict = method == null ? Optional.empty() : ClassDeclarations.strictnessOf(method);
        for (int i = withEnclosing.size() - 1; i >= 0 && !strict.isPresent(); i--) {
            strict = withEnclosing.get(i).declarations.strictness();
        }
        return alwaysStrict || strict.orElse(false);
    }

    /**
     * Throws if the class's tests share a mock. It is called for a test that may run at the same time as another one of
     * this class.
     *
     * @param fix what the user is to do, in the runner's terms
     */
    public void refuseSharedMocks(String fix) {
        String name = label;
        for (SharedInstances instances : shared) {
            if (name == null) {
                name = instances.label();
            }
        }
        if (name == null) {
            name = scope.mockObjects().nameOfOwn();
        }
        for (Mock mock : scope.declared().mocks()) {
            if (name == null && !startingPoints.containsKey(mock)) {
                name = "The class's mock of " + mock.member();
            }
        }
        if (name != null) {
            throw Failures.badState(name + ": All tests of the class share it, and they run concurrently. " + fix);
        }
    }

    @Override
    List<Executable> code() {
        return declarations.setUpCode();
    }

    /** Finds nothing, since a mock that is stubbed here and never registered may be meant for the tests to register. */
    @Override
    void findMisuse() {}

    @Override
    void findBrokenExpectations() {
        List<Mock> declared = scope.declared().mocks();
        for (Mock mock : scope.usage().registered()) {
            if (declared.contains(mock)) {
                report.verify(mock, false, passedOn);
            } else {
                report.verify(mock, scope.isStrict(), Sets.of());
            }
        }
    }

    @Override
    public synchronized void close() {
        for (TestLife test : unstarted) {
            test.close();
        }
        List<Mock> own = scope.declared().mocks();
        own.removeAll(startingPoints.keySet());
        super.close();
        for (Mock mock : own) {
            mock.reset();
        }
        for (Runnable undo : Lists.copyOf(undoing)) {
            undo.run();
        }
        undoing.clear();
    }

    @Override
    public String toString() {
        return Values.nameOf(testClass());
    }
}
