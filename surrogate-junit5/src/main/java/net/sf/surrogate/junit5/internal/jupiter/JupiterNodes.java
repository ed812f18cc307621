package net.sf.surrogate.junit5.internal.jupiter;

import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** What the launcher's listener does to Jupiter's classes and tests. */
final class JupiterNodes {
    private JupiterNodes() {}

    static void start(AutoCloseable prepared) {
        ((Running<?>) prepared).start();
    }

    static void start(TestIdentifier node, TestPlan plan, PlatformLaunch launch) {
        RunningClass running = classAt(node, plan, launch);
        if (running != null) {
            running.start();
        }
    }

    private static @Nullable RunningClass classAt(@Nullable TestIdentifier node, TestPlan plan, PlatformLaunch launch) {
        if (node == null
                || PlatformLaunch.isOfKind(node.getUniqueId(), "engine")
                || !(node.getSource().orElse(null) instanceof ClassSource source)) {
            return null;
        }
        RunningClass enclosing = classAt(plan.getParent(node).orElse(null), plan, launch);
        return RunningClass.at(launch, node.getUniqueId(), enclosing, source.getJavaClass(), null);
    }

    /** Closes what the extension never met, and so put in no store. */
    static void end(TestIdentifier node, PlatformLaunch launch) {
        Running<?> running = node.isTest() ? null : (Running<?>) launch.classes.get(node.getUniqueId());
        if (running != null) {
            try {
                running.close();
            } catch (RuntimeException | AssertionError tooLateToFail) {
                Failures.warn(node.getDisplayName() + ": " + tooLateToFail.getMessage());
            }
        }
        if (launch.classes.get(node.getParentId().orElse("")) instanceof RunningClass owner) {
            owner.dropUnstartedTest();
        }
    }
}
