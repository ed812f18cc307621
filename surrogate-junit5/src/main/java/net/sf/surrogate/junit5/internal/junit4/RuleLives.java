package net.sf.surrogate.junit5.internal.junit4;

import java.util.List;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Work;
import net.sf.surrogate.internal.manual.ManualMocks;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.declare.ClassDeclarations;
import net.sf.surrogate.junit5.internal.lifecycle.ClassLife;
import net.sf.surrogate.junit5.internal.lifecycle.ConstructorWatch;
import net.sf.surrogate.junit5.internal.lifecycle.Life;
import net.sf.surrogate.junit5.internal.lifecycle.TestLife;
import org.jspecify.annotations.Nullable;
import org.junit.internal.AssumptionViolatedException;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * Puts JUnit 4's statements inside the life of a class or test. A statement is made on the runner's thread, and an
 * outer rule may run it on another, or never.
 */
public final class RuleLives {
    private static final ClassValue<ClassDeclarations> DECLARATIONS = new ClassValue<>() {
        @Override
        protected ClassDeclarations computeValue(Class<?> testClass) {
            return new ClassDeclarations(testClass, Lists.of(), Lists.of());
        }
    };

    private RuleLives() {}

    /**
     * Begins to watch the constructor that is making the rule. Returns null for a static rule, and where a class rule
     * is watching already.
     */
    public static @Nullable ConstructorWatch watchConstructor(Class<?> ruleClass) {
        Class<?> testClass = RunnerStack.classUnderConstruction(ruleClass);
        if (testClass == null || runningLifeOf(testClass) != null) {
            return null;
        }
        return ConstructorWatch.begin(DECLARATIONS.get(testClass));
    }

    public static Statement aroundClass(Statement base, Description description) {
        Class<?> testClass = description.getTestClass();
        boolean alone = !RunnerStack.isParallel();
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                if (testClass == null) {
                    throw Failures.badState("SurrogateRule cannot load the class " + description.getClassName()
                            + ". Use it as a @Rule, with instance fields.");
                }
                if (CurrentScope.get().owner() instanceof ClassLife own && own.testClass() == testClass) {
                    base.evaluate();
                    return;
                }
                try (ClassLife life = open(testClass, alone)) {
                    runAndVerify(life, () -> {
                        life.bindStatics();
                        life.noteSetUp();
                        base.evaluate();
                        return life;
                    });
                }
            }
        };
    }

    public static Statement aroundTest(Statement base, Description description) {
        RunningTest test = RunningTest.behind(base, description);
        Object instance = test.instance();
        SwallowedFailures swallowed = new SwallowedFailures(description);
        Class<?> testClass = instance.getClass();
        List<ManualMocks.Addition> additions = ManualMocks.takeFromConstructorOf(testClass);
        boolean alone = !RunnerStack.isParallel();
        ClassLife shared = runningLifeOf(testClass);
        boolean overlapping = !alone && shared != null && !shared.isEnteredOnThisThread();
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                if (CurrentScope.get().owner() instanceof TestLife own && own.isOf(instance)) {
                    own.add(additions);
                    base.evaluate();
                    return;
                }
                swallowed.beginAttempt();
                Throwable own;
                try {
                    own = evaluateInClass();
                } catch (Throwable ofSurrogate) {
                    swallowed.ensure(ofSurrogate);
                    throw ofSurrogate;
                }
                if (own != null) {
                    throw own;
                }
            }

            /** Returns what the test has thrown, or null. It throws only Surrogate's own failures. */
            private @Nullable Throwable evaluateInClass() {
                if (shared == null) {
                    try (ClassLife own = open(testClass, alone)) {
                        own.bindStatics();
                        return evaluateIn(own);
                    }
                }
                if (overlapping) {
                    shared.refuseSharedMocks("Make it an instance field, or run the class's methods in turn.");
                }
                return evaluateIn(shared);
            }

            @SuppressWarnings("deprecation") // the runner takes that superclass for a failed assumption
            private @Nullable Throwable evaluateIn(ClassLife type) {
                try (TestLife life = type.testOf(Lists.of(instance))) {
                    life.add(additions);
                    life.start(type, Lists.of(instance), test.method(), alone);
                    Throwable own = failureOf(base, life);
                    // A rule cannot tell where the @Before methods end, so the mock objects are checked late.
                    life.noteMissingMockObjects(own);
                    life.verify(own);
                    Throwable withheld = life.withheldFailure();
                    if (withheld == null
                            || own instanceof AssumptionViolatedException
                            || swallowed.ensure(withheld)
                            || !RunnerStack.hasOuterRule()) {
                        return own;
                    }
                    // With no hook, only another exception keeps the outer rule from accepting the test's own.
                    AssertionError instead = Failures.broken(String.valueOf(withheld.getMessage()));
                    instead.addSuppressed(own);
                    return instead;
                }
            }
        };
    }

    private static @Nullable Throwable failureOf(Statement statement, Life life) {
        try {
            life.run(() -> {
                statement.evaluate();
                return life;
            });
            return null;
        } catch (Throwable own) {
            return own;
        }
    }

    /**
     * Opens and enters the life of a class. A class that runs within a suite's class rule inherits the suite's mocks.
     */
    private static ClassLife open(Class<?> testClass, boolean alone) {
        Startup.prepareFor(testClass, !alone);
        ClassDeclarations declarations = DECLARATIONS.get(testClass);
        Launch launch = Launch.ofThisThread();
        ClassLife life;
        if (CurrentScope.get().owner() instanceof ClassLife suite && suite.isEnteredOnThisThread()) {
            life = suite.nested(declarations, alone);
        } else {
            life = new ClassLife(
                    declarations, launch, alone, (launch == null ? Settings.current() : launch.settings()).strict());
        }
        life.enter();
        return life;
    }

    private static void runAndVerify(Life life, Work<?, Throwable> work) throws Throwable {
        try {
            life.run(work);
        } catch (Throwable own) {
            life.verify(own);
            throw own;
        }
        life.verify(null);
    }

    /** Finds the life that a class rule has set up, if any. A parallel runner's threads are not bound to it. */
    private static @Nullable ClassLife runningLifeOf(Class<?> testClass) {
        for (Scope scope : RunningScopes.scopes()) {
            if (scope.owner() instanceof ClassLife life && life.testClass() == testClass && life.isSetUp()) {
                return life;
            }
        }
        return null;
    }
}
