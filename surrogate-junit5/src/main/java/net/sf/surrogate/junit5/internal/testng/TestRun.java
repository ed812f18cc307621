package net.sf.surrogate.junit5.internal.testng;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.junit5.internal.lifecycle.TestLife;
import org.jspecify.annotations.Nullable;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/** One invocation of a test method, from its {@code @BeforeMethod} methods to its {@code @AfterMethod} methods. */
final class TestRun {
    private final ITestNGMethod method;
    private @Nullable TestLife life;

    /** Why the life could not be opened. The test fails with it, since a failed set-up would have others skipped. */
    private @Nullable Throwable refusal;

    /** The result of each {@code @BeforeMethod} so far. */
    private final Map<Method, ITestResult> setUp = new HashMap<>();

    /** The test method's result; null while it is being set up. */
    private @Nullable ITestResult result;

    private boolean verified;

    /** The thread that TestNG calls the test method from, until that has returned. */
    private volatile @Nullable Thread caller;

    /** Opens the test's life on this thread. */
    TestRun(ITestNGMethod method, Supplier<TestLife> opening) {
        this.method = method;
        try {
            life = opening.get();
        } catch (RuntimeException | Error failure) {
            refusal = failure;
        }
    }

    /** Tells whether a {@code @BeforeMethod} is for this invocation. One that has run already begins the next. */
    @SuppressWarnings("ReferenceEquality")
    boolean isBeingSetUpBy(ITestResult configuration, ITestNGMethod test) {
        ITestResult earlier = setUp.getOrDefault(Schedule.methodOf(configuration.getMethod()), configuration);
        return test == method && result == null && earlier == configuration;
    }

    void noteSetUp(ITestResult configuration) {
        setUp.put(Schedule.methodOf(configuration.getMethod()), configuration);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isFor(ITestNGMethod test, ITestResult ofInvocation) {
        return test == method && (result == null || result == ofInvocation);
    }

    /** Skips a {@code @BeforeMethod} or {@code @AfterMethod} that would run without its mocks. */
    void beforeConfiguration(ITestResult configuration) {
        if (refusal != null) {
            configuration.setStatus(ITestResult.SKIP);
        }
    }

    /** Throws what keeps the test from having its mocks, so that its method is not called. */
    void beforeTestMethod(ITestResult ofInvocation) {
        result = ofInvocation;
        if (refusal != null) {
            throw Failures.undeclared(refusal);
        }
        if (life != null) {
            life.noteMethodStarts();
        }
        caller = Thread.currentThread();
    }

    boolean isInMethodOnAnotherThread() {
        Thread running = caller;
        return running != null && !running.equals(Thread.currentThread());
    }

    void afterInvocation(ITestNGMethod invoked, ITestResult ended) {
        ITestNGMethod[] tearDown = method.getTestClass().getAfterTestMethods();
        if (invoked.isTest()) {
            result = ended;
            caller = null;
            verify(ended);
            if (tearDown.length == 0) {
                close();
            } else if (life != null) {
                // A call too many would fail the @AfterMethod, and TestNG would skip the class's other tests.
                life.dropExpectations();
            }
        } else if (invoked.isBeforeMethodConfiguration() && life != null && ended.getThrowable() != null) {
            life.verify(ended.getThrowable());
        } else if (invoked.isAfterMethodConfiguration() && Schedule.isLast(invoked, tearDown)) {
            close();
        }
    }

    /** Fails the test for what the mocks have against it. An exception that it was expected to throw is no excuse. */
    private void verify(ITestResult ended) {
        if (verified) {
            return;
        }
        verified = true;
        Throwable thrown = ended.getThrowable();
        Throwable own = ended.getStatus() == ITestResult.SUCCESS ? null : thrown;
        Throwable failure = refusal;
        try {
            if (life != null && (own != null || ended.getStatus() != ITestResult.SKIP)) {
                // Another listener may set the mock objects after this one has heard of the test, so they are checked
                // late.
                life.noteMissingMockObjects(own);
                life.verify(own);
            }
        } catch (RuntimeException | Error found) {
            failure = found;
            if (thrown != null && !thrown.equals(found)) {
                found.addSuppressed(thrown);
            }
        }
        if (failure != null && ended.getStatus() != ITestResult.SKIP) {
            ended.setThrowable(failure);
            ended.setStatus(ITestResult.FAILURE);
        }
    }

    void close() {
        if (life != null) {
            life.close();
        }
    }
}
