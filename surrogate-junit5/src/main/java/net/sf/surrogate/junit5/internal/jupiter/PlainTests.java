package net.sf.surrogate.junit5.internal.jupiter;

import net.sf.surrogate.internal.guard.HookRequest;
import net.sf.surrogate.internal.io.Allowed;
import net.sf.surrogate.internal.io.IoGuard;
import net.sf.surrogate.internal.io.PlainTest;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Applies {@code surrogate.io} to the tests of any engine that do not use Surrogate. A listener cannot fail a test, so a hook
 * in the launcher changes the result before any listener sees it.
 */
final class PlainTests {
    private static final HookRequest HOOK = new HookRequest(
            Settings.IO,
            table -> table.add(MethodHook.onEntry(
                    Class.forName(
                            "org.junit.platform.launcher.core.ExecutionListenerAdapter",
                            false,
                            TestPlan.class.getClassLoader()),
                    "executionFinished",
                    PlainTests::beforeListenersHear)));

    private PlainTests() {}

    /** Has all the hooks placed, and checks what the settings allow. Throws if the guard cannot work. */
    static void prepare(Settings settings) {
        settings.io();
        Allowed.by(settings);
        HOOK.run();
        IoGuard.requireHooks();
    }

    /** Begins to guard a node that has started on this thread. */
    static void begin(TestIdentifier node, PlatformLaunch launch) {
        try {
            HOOK.run();
        } catch (IllegalStateException noHook) {
            // A launcher that has listeners for its discovery has failed there.
            Failures.warn(node.getDisplayName() + ": " + noHook.getMessage());
            return;
        }
        TestSource source = node.getSource().orElse(null);
        String className = OtherEngineListener.classOf(source);
        String name = className == null ? node.getDisplayName() : className.replaceFirst(".*[.$]", "");
        if (source instanceof MethodSource method) {
            name += "." + method.getMethodName();
        }
        PlainTest test = PlainTest.begin(name, node.isTest(), load(className), launch);
        if (test != null) {
            launch.plainTests.put(node.getUniqueId(), test);
        }
    }

    private static @Nullable Class<?> load(@Nullable String className) {
        try {
            return className == null ? null : Class.forName(className, false, Classes.testLoader());
        } catch (ClassNotFoundException | LinkageError onlyAName) {
            return null;
        }
    }

    /** Takes the launcher's adapter, a node and its result. */
    private static void beforeListenersHear(@Nullable Object[] operands) {
        if (operands[1] instanceof TestDescriptor node && operands[2] instanceof TestExecutionResult result) {
            Launch own = Launch.ofThisThread();
            for (Launch launch : own == null ? RunningScopes.launches() : Lists.of(own)) {
                PlainTest test = launch instanceof PlatformLaunch platform
                        ? platform.plainTests.remove(node.getUniqueId().toString())
                        : null;
                Throwable failure =
                        test == null ? null : test.end(result.getThrowable().orElse(null));
                if (failure != null) {
                    operands[2] = TestExecutionResult.failed(failure);
                }
            }
        }
    }
}
