package net.sf.surrogate.junit5.internal.jupiter;

import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** What the launcher's listener does to Jupiter's classes and tests. */
final class NodeEvents {
    private NodeEvents() {}

    static void start(AutoCloseable prepared) {
        ((JupiterNode<?>) prepared).start();
    }

    static void start(TestIdentifier node, TestPlan plan, PlatformLaunch launch) {
        JupiterClass running = classAt(node, plan, launch);
        if (running != null) {
            running.start();
        }
    }

    private static @Nullable JupiterClass classAt(@Nullable TestIdentifier node, TestPlan plan, PlatformLaunch launch) {
        if (node == null
                || PlatformLaunch.isOfKind(node.getUniqueId(), "engine")
                || !(node.getSource().orElse(null) instanceof ClassSource source)) {
            return null;
        }
        JupiterClass enclosing = classAt(plan.getParent(node).orElse(null), plan, launch);
        return JupiterClass.at(launch, node.getUniqueId(), enclosing, source.getJavaClass(), null);
    }

    /** Closes what the extension never met, and so put in no store. */
    static void end(TestIdentifier node, PlatformLaunch launch) {
        JupiterNode<?> running = node.isTest() ? null : (JupiterNode<?>) launch.classes.get(node.getUniqueId());
        if (running != null) {
            try {
                running.close();
            } catch (RuntimeException | AssertionError tooLateToFail) {
                Failures.warn(node.getDisplayName() + ": " + tooLateToFail.getMessage());
            }
        }
        if (launch.classes.get(node.getParentId().orElse("")) instanceof JupiterClass owner) {
            owner.dropUnstartedTest();
        }
    }
}
