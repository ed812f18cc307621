package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.HandAdditions;
import net.sf.surrogate.internal.scope.Ledger;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.junit5.internal.binding.MockField;
import net.sf.surrogate.junit5.internal.binding.Roster;
import org.jspecify.annotations.Nullable;

/** What the instances of one test class bring to their tests: their constructors' mocks, and their fields. */
final class Instances {
    private final ClassDeclarations declarations;
    private final Roster statics;
    private final boolean alone;
    private final boolean strict;

    /** JUnit resolves a constructor's parameters just before it calls the constructor, on the same thread. */
    private final Map<Thread, Roster> constructing = new ConcurrentHashMap<>();

    private final Map<Object, Construction> constructed = Collections.synchronizedMap(new IdentityHashMap<>());
    private @Nullable EarlyCallWarning earlyCalls;
    private volatile @Nullable Object kept;
    private volatile @Nullable String sharedLabel;

    /**
     * What a constructor left.
     *
     * @param rewinding takes its mocks back to that state, for an instance that serves several tests
     */
    private record Construction(Roster roster, Consumer<Scope> handAdded, List<Runnable> rewinding) {}

    Instances(ClassDeclarations declarations, Roster statics, boolean alone, boolean strict) {
        this.declarations = declarations;
        this.statics = statics;
        this.alone = alone;
        this.strict = strict;
    }

    Roster constructorRoster() {
        return constructing.computeIfAbsent(Thread.currentThread(), thread -> new Roster(statics));
    }

    /** Runs the constructor in a scope of its own, which ends with it: a disabled test gets no further callback. */
    <T> T construct(ScopeHolder.Work<T, Throwable> constructor) throws Throwable {
        Roster roster = constructorRoster();
        constructing.remove(Thread.currentThread());
        Scope scope = new Scope(alone, strict);
        scope.watch(earlyCalls().watch());
        ScopeHolder.setRunning(scope, true);
        try {
            T instance = ScopeHolder.runIn(scope, constructor);
            constructed.put(instance, leftBy(scope, roster));
            return instance;
        } finally {
            ScopeHolder.setRunning(scope, false);
            scope.close();
        }
    }

    private synchronized EarlyCallWarning earlyCalls() {
        if (earlyCalls == null) {
            earlyCalls = new EarlyCallWarning(declarations);
        }
        return earlyCalls;
    }

    private static Construction leftBy(Scope scope, Roster roster) {
        List<Runnable> rewinding = new ArrayList<>();
        scope.ledger().registered().forEach(mock -> rewinding.add(mock.checkpoint()));
        roster.ownMocks().forEach(mock -> rewinding.add(mock.checkpoint()));
        return new Construction(roster, scope.copier(), rewinding);
    }

    /** Makes up for a constructor that the extension did not see. */
    private Construction constructionOf(Object instance) {
        Construction known = constructed.get(instance);
        if (known != null) {
            return known;
        }
        Scope scope = new Scope(alone, strict);
        HandAdditions.claim(instance.getClass(), scope);
        Construction claimed = leftBy(scope, new Roster(statics));
        scope.close();
        constructed.put(instance, claimed);
        return claimed;
    }

    /** Marks an instance as serving several tests, as under {@code PER_CLASS}. Its fields get their mocks for good. */
    synchronized void keep(Object instance) {
        if (isKept(instance)) {
            return;
        }
        Construction construction = constructionOf(instance);
        List<Mock> before = construction.roster().ownMocks();
        for (MockField field : declarations.instanceFields()) {
            if (!field.isStandIn()) {
                construction.roster().bind(field, instance);
                sharedLabel = field.variable().label();
            }
        }
        construction.roster().ownMocks().stream()
                .filter(mock -> !before.contains(mock))
                .forEach(mock -> construction.rewinding().add(mock::reset));
        if (sharedLabel == null && !construction.rewinding().isEmpty()) {
            sharedLabel = "A mock from the constructor of " + Values.nameOf(declarations.testClass());
        }
        kept = instance;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isKept(Object instance) {
        return kept == instance;
    }

    /** The label of a mock that all tests of the kept instance share, if there is one. */
    @Nullable
    String sharedLabel() {
        return sharedLabel;
    }

    /** Enters the instance's annotated mocks in a test's roster, and returns what adds its constructor's others. */
    Consumer<Scope> enrol(Object instance, Roster roster) {
        Construction construction = constructionOf(instance);
        if (isKept(instance)) {
            construction.rewinding().forEach(Runnable::run);
        } else {
            constructed.remove(instance);
        }
        roster.adopt(construction.roster());
        return construction.handAdded();
    }

    void warnOfStubsIn(Ledger beforeAll) {
        Object instance = kept;
        for (Mock mock : instance == null
                ? List.<Mock>of()
                : constructionOf(instance).roster().ownMocks()) {
            if (beforeAll.hasUnregistered(mock)) {
                Failures.warn("@BeforeAll stubbed " + mock.member() + " through an instance field, which starts clean"
                        + " for every test. Make the field static, or stub it in @BeforeEach.");
            }
        }
    }
}
