package net.sf.surrogate.junit5.internal.testng;

import java.util.Objects;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.declare.OwnAnnotations;
import net.sf.surrogate.junit5.internal.lifecycle.ClassLife;
import net.sf.surrogate.junit5.internal.lifecycle.TestLife;
import org.jspecify.annotations.Nullable;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/**
 * One instance of a test class, from its {@code @BeforeClass} methods to its {@code @AfterClass} methods. All its tests
 * share it, as under Jupiter's {@code PER_CLASS}.
 */
final class InstanceRun {
    private final ClassRun type;
    private final Object instance;
    private @Nullable ClassLife life;

    /** Why the life could not be opened. Each test fails with it, since a failed set-up would have them skipped. */
    private @Nullable Throwable refusal;

    private @Nullable TestRun lastTest;
    private boolean ranLastTest;
    private boolean closed;

    InstanceRun(ClassRun type, Object instance) {
        this.type = type;
        this.instance = instance;
    }

    boolean isOf(ITestClass testClass) {
        return type.testClass.equals(testClass);
    }

    /** Hears that a thread has come to this instance. In a sequential run, its mocks are live until that leaves. */
    synchronized void arrive() {
        if (life == null && refusal == null && !closed) {
            open();
        }
        if (type.alone) {
            enter();
        }
    }

    private void open() {
        try {
            ClassLife opened = type.openLifeOfInstance();
            life = opened;
            if (type.servesAllTests) {
                opened.share(Lists.of(instance));
            }
            opened.noteSetUp();
        } catch (RuntimeException | Error failure) {
            refusal = failure;
        }
    }

    private void enter() {
        if (life != null && refusal == null && type.servesAllTests && !life.isEnteredOnThisThread()) {
            life.leave();
            life.rewindToSetUp();
            life.enter();
        }
    }

    /** Hears that this thread goes on to something else. */
    synchronized void leave() {
        if (ranLastTest) {
            closeWithWarning();
        } else if (life != null && life.isEnteredOnThisThread()) {
            life.leave();
        }
    }

    /** Prepares a {@code @BeforeClass} or {@code @AfterClass} method. One that would miss its mocks is skipped. */
    synchronized void beforeConfiguration(ITestResult result) {
        try {
            if (refusal == null && life != null) {
                type.claimStaticFields(result.getMethod());
                enter();
            }
        } catch (IllegalStateException shared) {
            refusal = shared;
        }
        if (refusal != null) {
            result.setStatus(ITestResult.SKIP);
        }
    }

    /** Ends such a method. What this throws is reported as the method's failure. */
    synchronized void afterConfiguration(ITestNGMethod method, ITestResult result) {
        Throwable own = result.getThrowable();
        if (method.isAfterClassConfiguration()) {
            if (Schedule.isLast(method, type.testClass.getAfterClassMethods())) {
                close(own);
            }
        } else if (life != null && own != null) {
            life.verify(own);
        } else if (life != null) {
            life.noteSetUp();
            life.verifyIfFailed();
        }
    }

    /** Opens the life of a data provider, which leaves nothing to the tests. Returns null if it is to have no mocks. */
    synchronized @Nullable ClassLife openLifeOfProviderFor(ITestNGMethod method) {
        if (life == null
                || refusal != null
                || !type.servesAllTests
                || (lastTest != null && lastTest.isInMethodOnAnotherThread())) {
            return null;
        }
        ClassLife provider = life.forArgumentsOf(Schedule.methodOf(method), type.alone);
        provider.enter();
        return provider;
    }

    /** Starts a test. Returns null for one that does not use Surrogate. */
    synchronized @Nullable TestRun startTest(ITestNGMethod method, ITestContext context) {
        if (closed || !(type.servesAllTests || OwnAnnotations.areOn(Schedule.methodOf(method)))) {
            return null;
        }
        boolean overlapsItself = Schedule.overlapsItself(method, context);
        // In any parallel mode, a dependency on another class's test may release a method while its sibling runs.
        boolean overlaps = overlapsItself
                || Schedule.overlapsSiblings(method)
                || (lastTest != null && lastTest.isInMethodOnAnotherThread());
        if (lastTest != null && !overlaps) {
            lastTest.close();
        }
        lastTest = new TestRun(method, () -> openTest(method, overlaps, type.alone && !overlapsItself));
        return lastTest;
    }

    private TestLife openTest(ITestNGMethod method, boolean overlaps, boolean alone) {
        if (refusal != null) {
            throw Failures.undeclared(refusal);
        }
        ClassLife own = Objects.requireNonNull(life);
        if (overlaps) {
            String fix = "Make the mock in the test, with whenCalled(..) or mockMethod(..). Or run the class's tests in"
                    + " turn: with parallel=\"classes\", group-by-instances or @Test(singleThreaded = true), and with no"
                    + " threadPoolSize or parallel data provider.";
            type.refuseSharedMocks(fix);
            own.refuseSharedMocks(fix);
        } else {
            own.rewindToSetUp();
        }
        if (!alone) {
            Startup.followTasks();
        }
        type.claimStaticFields(method);
        TestLife test = own.testOf(Lists.of(instance));
        try {
            test.start(own, Lists.of(instance), Schedule.methodOf(method), alone);
            return test;
        } catch (RuntimeException | Error failure) {
            test.close();
            throw failure;
        }
    }

    synchronized void afterLastTest() {
        ranLastTest = true;
        if (type.testClass.getAfterClassMethods().length == 0) {
            closeWithWarning();
        }
    }

    /** Ends the life at a moment when TestNG takes no failure. */
    void closeWithWarning() {
        try {
            close(null);
        } catch (RuntimeException | AssertionError tooLateToFail) {
            Failures.warn(type.testClass.getName() + ": " + tooLateToFail.getMessage());
        }
    }

    private synchronized void close(@Nullable Throwable own) {
        if (closed) {
            return;
        }
        closed = true;
        if (lastTest != null) {
            lastTest.close();
        }
        try (ClassLife ending = life) {
            life = null;
            if (ending != null && refusal == null) {
                ending.verify(own);
            }
        } finally {
            type.forget(instance);
        }
    }
}
