package net.sf.surrogate.junit5.internal.testng;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.io.IoReport;
import net.sf.surrogate.internal.io.PlainTest;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scan.TestNgVersion;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunnerEntry;
import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.lifecycle.ClassLife;
import org.jspecify.annotations.Nullable;
import org.testng.ISuite;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/**
 * One run of a suite, which passes TestNG's events to the instance or the test that each thread is at. The threads of a
 * parallel run find it as their launch. TestNG may send an event twice, so none of them does anything the second time.
 */
public final class SuiteRun extends Launch {
    private final ISuite suite;
    private final RunnerEntry entry;
    private final Map<ITestClass, ClassRun> classes = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Thread, InstanceRun> instanceOfThread = new ConcurrentHashMap<>();
    private final Map<Thread, TestRun> testOfThread = new ConcurrentHashMap<>();
    private final Map<Thread, ClassLife> providerOfThread = new ConcurrentHashMap<>();
    private final Map<ITestResult, PlainTest> plainTests = Collections.synchronizedMap(new IdentityHashMap<>());

    private SuiteRun(ISuite suite) {
        super(Schedule.isParallel(suite));
        this.suite = suite;
        RunningScopes.add(this);
        entry = RunnerEntry.into(this);
    }

    /** Begins the run, unless TestNG is too old, or only lists its tests, as it does for the JUnit Platform. */
    public static void begin(ISuite suite) {
        if (isRunOf(suite)
                || Boolean.getBoolean("testng.mode.dryrun")
                || !TestNgVersion.isSupportedIn(ISuite.class.getClassLoader())) {
            return;
        }
        SuiteRun run = new SuiteRun(suite);
        Startup.scanFor(suite.getAllMethods().stream()
                .<Class<?>>map(ITestNGMethod::getRealClass)
                .collect(Collectors.toList()));
        if (run.isParallel() || run.hasRival()) {
            Startup.followTasks();
        }
    }

    public static void end(ISuite suite) {
        if (isRunOf(suite)) {
            tell(SuiteRun::close);
        }
    }

    /** Passes an event to the run that this thread belongs to, if there is one. */
    public static void tell(Consumer<SuiteRun> event) {
        if (Launch.ofThisThread() instanceof SuiteRun run) {
            event.accept(run);
        }
    }

    private static boolean isRunOf(ISuite suite) {
        return Launch.ofThisThread() instanceof SuiteRun run && run.suite.equals(suite);
    }

    /** Hears of a data provider, which runs with its class's mocks. A factory's has no instance yet. */
    public void beforeDataProviderOf(ITestNGMethod method) {
        InstanceRun instance = method.isTest() ? moveTo(method) : null;
        ClassLife provider = instance == null ? null : instance.openLifeOfProviderFor(method);
        if (provider != null) {
            providerOfThread.put(Thread.currentThread(), provider);
        }
    }

    /** Ends the life of this thread's data provider. TestNG does not always tell the end of one that has thrown. */
    public void afterDataProvider() {
        try (ClassLife provider = providerOfThread.remove(Thread.currentThread())) {
            if (provider != null) {
                provider.verify(null);
            }
        } catch (RuntimeException | AssertionError tooLateToFail) {
            Failures.warn("A data provider's mocks failed: " + tooLateToFail.getMessage());
        }
    }

    /** Hears of a configuration method. Only this event names the test that a {@code @BeforeMethod} is for. */
    public void beforeConfiguration(ITestResult configuration, ITestNGMethod test) {
        if (configuration.getMethod().isBeforeMethodConfiguration()) {
            TestRun running = testOfThread.get(Thread.currentThread());
            if (running == null || !running.isBeingSetUpBy(configuration, test)) {
                running = startTest(test, configuration.getTestContext());
            }
            if (running != null) {
                running.noteSetUp(configuration);
            }
        }
    }

    public void beforeInvocation(ITestNGMethod method, ITestResult result) {
        TestRun test = testOfThread.get(Thread.currentThread());
        if (method.isBeforeMethodConfiguration() || method.isAfterMethodConfiguration()) {
            if (test != null) {
                test.beforeConfiguration(result);
            }
        } else if (method.isTest()) {
            beforeTestMethod(method, result, test);
        } else if (method.isBeforeClassConfiguration() || method.isAfterClassConfiguration()) {
            InstanceRun instance =
                    method.isBeforeClassConfiguration() ? moveTo(method) : afterTestsOf(method.getTestClass());
            if (instance != null) {
                instance.beforeConfiguration(result);
            }
        } else if (method.isBeforeGroupsConfiguration() || method.isAfterGroupsConfiguration()) {
            endTest();
        } else {
            leaveInstance();
        }
        if (guardsAllTests() && !plainTests.containsKey(result)) {
            String name = Values.nameOf(method.getRealClass()) + "." + method.getMethodName();
            PlainTest plain = PlainTest.begin(name, true, method.getRealClass(), this);
            if (plain != null) {
                plainTests.put(result, plain);
            }
        }
    }

    /** Ends the guard of an invocation that does not use Surrogate. An exception that it was expected to throw is no excuse. */
    private void endPlainTest(ITestResult result) {
        PlainTest plain = plainTests.remove(result);
        Throwable failure = plain == null
                ? null
                : plain.end(result.getStatus() == ITestResult.SUCCESS ? null : result.getThrowable());
        if (failure != null) {
            result.setThrowable(failure);
            result.setStatus(ITestResult.FAILURE);
        }
    }

    private void beforeTestMethod(ITestNGMethod method, ITestResult result, @Nullable TestRun running) {
        boolean isSetUp = running != null && running.isFor(method, result);
        if (result.getStatus() == ITestResult.SKIP) {
            if (!isSetUp) {
                moveTo(method);
            }
            return;
        }
        TestRun test = isSetUp ? running : startTest(method, result.getTestContext());
        if (test != null) {
            test.beforeTestMethod(result);
        }
    }

    public void afterInvocation(ITestNGMethod method, ITestResult result) {
        endPlainTest(result);
        TestRun test = testOfThread.get(Thread.currentThread());
        InstanceRun instance = instanceOfThread.get(Thread.currentThread());
        if (method.isBeforeClassConfiguration() || method.isAfterClassConfiguration()) {
            if (instance != null) {
                instance.afterConfiguration(method, result);
            }
        } else if (test != null) {
            test.afterInvocation(method, result);
        }
    }

    /** Hears that an instance of the class has run its last test on this thread. */
    public void afterLastTestOf(ITestClass testClass) {
        InstanceRun instance = afterTestsOf(testClass);
        if (instance != null) {
            instance.afterLastTest();
        }
    }

    /**
     * Returns the instance of the class whose last test this thread has run, or null if that does not use Surrogate. An
     * {@code @AfterClass} method may name another of a factory's instances than the one that it runs on.
     */
    private @Nullable InstanceRun afterTestsOf(ITestClass testClass) {
        endTest();
        InstanceRun instance = instanceOfThread.get(Thread.currentThread());
        return instance != null && instance.isOf(testClass) ? instance : null;
    }

    /** Starts this thread's next test. Returns null for one that does not use Surrogate. */
    private @Nullable TestRun startTest(ITestNGMethod method, ITestContext context) {
        InstanceRun instance = moveTo(method);
        TestRun test = instance == null ? null : instance.startTest(method, context);
        if (test != null) {
            testOfThread.put(Thread.currentThread(), test);
        }
        return test;
    }

    /** Ends this thread's test. TestNG does not say which {@code @AfterMethod} is the last, so it may have lingered. */
    private void endTest() {
        afterDataProvider();
        TestRun test = testOfThread.remove(Thread.currentThread());
        if (test != null) {
            test.close();
        }
    }

    /**
     * Moves this thread on to a method's instance, since priorities and dependencies may mix the tests of several.
     * Returns null for one that does not use Surrogate.
     */
    private @Nullable InstanceRun moveTo(ITestNGMethod method) {
        endTest();
        ClassRun type = classes.computeIfAbsent(method.getTestClass(), key -> new ClassRun(method, this));
        InstanceRun instance = type.runOf(method.getInstance());
        if (instance == null || instance != instanceOfThread.get(Thread.currentThread())) {
            leaveInstance();
        }
        if (instance != null) {
            instanceOfThread.put(Thread.currentThread(), instance);
            instance.arrive();
        }
        return instance;
    }

    private void leaveInstance() {
        endTest();
        InstanceRun instance = instanceOfThread.remove(Thread.currentThread());
        if (instance != null) {
            instance.leave();
        }
    }

    private void close() {
        try {
            providerOfThread.values().forEach(ClassLife::close);
            testOfThread.values().forEach(TestRun::close);
            Lists.copyOf(classes.values()).forEach(ClassRun::close);
        } finally {
            entry.close();
            RunningScopes.remove(this);
            if (guardsAllTests()) {
                IoReport.printAfter(this);
            }
        }
    }
}
