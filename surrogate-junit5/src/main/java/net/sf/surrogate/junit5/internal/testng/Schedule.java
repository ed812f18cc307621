package net.sf.surrogate.junit5.internal.testng;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.testng.IDataProviderMethod;
import org.testng.ISuite;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;
import org.testng.annotations.Test;
import org.testng.xml.XmlSuite;
import org.testng.xml.XmlTest;

/** What TestNG's settings let run at the same time. */
final class Schedule {
    private Schedule() {}

    /** Tells whether the suite or one of its {@code <test>}s has a parallel mode. */
    static boolean isParallel(ISuite suite) {
        return suite.getXmlSuite().getTests().stream().anyMatch(Schedule::isParallel);
    }

    /** Tells whether other classes, or other methods, may run beside those of a {@code <test>}. */
    static boolean isParallel(XmlTest test) {
        return test.getParallel().isParallel() || test.getSuite().getParallel() == XmlSuite.ParallelMode.TESTS;
    }

    /** Tells whether the instances of one class may run at the same time. */
    static boolean overlapsInstances(ITestNGMethod method) {
        XmlSuite.ParallelMode mode = method.getXmlTest().getParallel();
        return mode == XmlSuite.ParallelMode.INSTANCES || overlapsMethods(method);
    }

    /** Tells whether a method may run beside another of its instance. TestNG lists each method once per instance. */
    static boolean overlapsSiblings(ITestNGMethod method) {
        return overlapsMethods(method)
                && Stream.of(method.getTestClass().getTestMethods())
                        .anyMatch(other -> !methodOf(other).equals(methodOf(method)));
    }

    /**
     * Tells whether the methods of one instance may run at the same time. TestNG keeps them together for
     * {@code parallel="instances"} only if it is also told to group by instances.
     */
    private static boolean overlapsMethods(ITestNGMethod method) {
        XmlTest test = method.getXmlTest();
        boolean spreadsMethods = test.getParallel() == XmlSuite.ParallelMode.METHODS
                || (test.getParallel() == XmlSuite.ParallelMode.INSTANCES && !test.getGroupByInstances());
        return spreadsMethods && !isSingleThreaded(method.getTestClass().getRealClass());
    }

    private static boolean isSingleThreaded(Class<?> testClass) {
        for (Class<?> type = testClass; type != null; type = type.getSuperclass()) {
            Test ofClass = type.getAnnotation(Test.class);
            if (ofClass != null) {
                return ofClass.singleThreaded();
            }
        }
        return false;
    }

    /**
     * Tells whether a method's invocations may run at the same time. The copies that a thread pool gets have forgotten
     * its size, so the original is asked.
     */
    static boolean overlapsItself(ITestNGMethod method, ITestContext context) {
        IDataProviderMethod provider = method.getDataProviderMethod();
        return (provider != null && provider.isParallel())
                || Stream.of(context.getAllTestMethods())
                        .anyMatch(original -> original.getThreadPoolSize() > 1
                                && original.getInvocationCount() > 1
                                && original.getRealClass() == method.getRealClass()
                                && methodOf(original).equals(methodOf(method)));
    }

    /** Tells whether the method is the last of these, which TestNG lists in the order in which it runs them. */
    static boolean isLast(ITestNGMethod method, ITestNGMethod[] all) {
        return all.length > 0 && methodOf(all[all.length - 1]).equals(methodOf(method));
    }

    static Method methodOf(ITestNGMethod method) {
        return method.getConstructorOrMethod().getMethod();
    }
}
