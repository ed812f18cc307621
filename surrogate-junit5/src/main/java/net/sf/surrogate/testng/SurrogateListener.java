package net.sf.surrogate.testng;

import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.testng.SuiteRun;
import org.testng.IClassListener;
import org.testng.IConfigurationListener;
import org.testng.IDataProviderListener;
import org.testng.IDataProviderMethod;
import org.testng.IExecutionListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ISuite;
import org.testng.ISuiteListener;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/**
 * Gives TestNG's tests Surrogate's annotations on classes, methods and fields. TestNG finds it as a service, and naming it
 * in {@code @Listeners} too does no harm.
 *
 * <p>A test's mocks are live from {@code @BeforeMethod} to {@code @AfterMethod}, and static ones from
 * {@code @BeforeClass}. They are verified when the test method returns. A class without the annotations is left alone,
 * and so is every class before TestNG 7.5.
 */
public final class SurrogateListener
        implements IExecutionListener,
                ISuiteListener,
                IClassListener,
                IDataProviderListener,
                IConfigurationListener,
                IInvokedMethodListener {

    /** Makes the listener. */
    public SurrogateListener() {}

    @Override
    public void onExecutionStart() {
        Startup.startForLauncher();
    }

    @Override
    public void onStart(ISuite suite) {
        SuiteRun.begin(suite);
    }

    @Override
    public void beforeDataProviderExecution(IDataProviderMethod provider, ITestNGMethod method, ITestContext context) {
        SuiteRun.tell(run -> run.beforeDataProviderOf(method));
    }

    @Override
    public void afterDataProviderExecution(IDataProviderMethod provider, ITestNGMethod method, ITestContext context) {
        SuiteRun.tell(SuiteRun::afterDataProvider);
    }

    @Override
    public void beforeConfiguration(ITestResult configuration, ITestNGMethod test) {
        SuiteRun.tell(run -> run.beforeConfiguration(configuration, test));
    }

    @Override
    public void beforeInvocation(IInvokedMethod method, ITestResult result) {
        SuiteRun.tell(run -> run.beforeInvocation(method.getTestMethod(), result));
    }

    @Override
    public void afterInvocation(IInvokedMethod method, ITestResult result) {
        SuiteRun.tell(run -> run.afterInvocation(method.getTestMethod(), result));
    }

    @Override
    public void onAfterClass(ITestClass testClass) {
        SuiteRun.tell(run -> run.afterLastTestOf(testClass));
    }

    @Override
    public void onFinish(ISuite suite) {
        SuiteRun.end(suite);
    }

    // TestNG 6 has no default for the methods below.

    @Override
    public void onExecutionFinish() {}

    @Override
    public void onBeforeClass(ITestClass testClass) {}

    @Override
    public void onConfigurationSuccess(ITestResult configuration) {}

    @Override
    public void onConfigurationFailure(ITestResult configuration) {}

    @Override
    public void onConfigurationSkip(ITestResult configuration) {}
}
