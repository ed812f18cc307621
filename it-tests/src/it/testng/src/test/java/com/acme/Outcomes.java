package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.testng.ITestResult;
import org.testng.TestListenerAdapter;
import org.testng.TestNG;
import org.testng.xml.XmlSuite.ParallelMode;

/** Runs fixtures by TestNG's own launcher, and tells what came of each invocation. */
final class Outcomes extends TestListenerAdapter {
    private final List<String> all = new CopyOnWriteArrayList<>();

    private Outcomes() {}

    /** Returns a line for each test, and for each configuration method that failed, in their order. */
    static List<String> of(Consumer<TestNG> setUp) {
        Outcomes outcomes = new Outcomes();
        TestNG testng = new TestNG(false);
        setUp.accept(testng);
        testng.setVerbose(0);
        testng.addListener(outcomes);
        testng.run();
        assertThat(Fines.office()).isEqualTo("real");
        return outcomes.all;
    }

    static List<String> of(ParallelMode mode, Class<?>... fixtures) {
        return of(testng -> {
            testng.setTestClasses(fixtures);
            testng.setParallel(mode);
        });
    }

    static List<String> of(Class<?>... fixtures) {
        return of(ParallelMode.NONE, fixtures);
    }

    @Override
    public void onTestSuccess(ITestResult result) {
        all.add("passed");
    }

    @Override
    public void onTestSkipped(ITestResult result) {
        all.add("skipped");
    }

    @Override
    public void onTestFailure(ITestResult result) {
        all.add(String.valueOf(result.getThrowable().getMessage())
                .lines()
                .findFirst()
                .orElse(""));
    }

    @Override
    public void onTestFailedWithTimeout(ITestResult result) {
        onTestFailure(result);
    }

    @Override
    public void onConfigurationFailure(ITestResult result) {
        onTestFailure(result);
    }
}
