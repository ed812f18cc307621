package net.sf.surrogate.junit5.internal.jupiter;

import java.lang.annotation.Annotation;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.declare.OwnAnnotations;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Warns when an engine such as Spock's has run a test that has Surrogate's annotations, and neither the extension nor
 * the rule took part. A listener cannot fail the test. It keeps to what the launcher of Surefire 2.22 has.
 */
public final class OtherEngineListener implements TestExecutionListener {
    private static final String ENGINE = "[engine:";
    private static final String JUPITER = "junit-jupiter]";
    private final Set<String> checked = ConcurrentHashMap.newKeySet();

    private volatile boolean anyOtherEngine;

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        for (TestIdentifier engine : plan.getRoots()) {
            if (!engine.getUniqueId().equals(ENGINE + JUPITER)) {
                anyOtherEngine = true;
            }
        }
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        if (!anyOtherEngine) {
            return;
        }
        String id = node.getUniqueId();
        int start = id.lastIndexOf(ENGINE) + ENGINE.length();
        if (!node.isTest() || id.startsWith(JUPITER, start)) {
            return;
        }
        String name = classOf(node.getSource().orElse(null));
        if (name == null || !checked.add(name) || Startup.hasServed(name)) {
            return;
        }
        Annotation ignored = firstOfOursOn(name);
        if (ignored != null) {
            String engine = id.substring(start, id.indexOf(']', start));
            String fix = "Make it a JUnit Jupiter test, or add its mocks by hand with SurrogateManager.";
            if (engine.equals("junit-vintage")) {
                fix = "Give it a @Rule SurrogateRule.";
            }
            Failures.warn(name + " was run by the engine \"" + engine + "\", which ignores its @"
                    + ignored.annotationType().getSimpleName() + ", so the real code ran. " + fix);
        }
    }

    static @Nullable String classOf(@Nullable TestSource source) {
        if (source instanceof MethodSource method) {
            return method.getClassName();
        }
        return source instanceof ClassSource type ? type.getClassName() : null;
    }

    private static @Nullable Annotation firstOfOursOn(String className) {
        try {
            return OwnAnnotations.firstIn(Class.forName(className, false, Classes.testLoader()));
        } catch (ClassNotFoundException | LinkageError unreadable) {
            // A class that cannot be read may have none of the annotations, so it gets no warning.
            return null;
        }
    }
}
