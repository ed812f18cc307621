package net.sf.surrogate.junit5.internal.junit4;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.weave.WeavingSession;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import org.jspecify.annotations.Nullable;
import org.junit.runner.Description;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunNotifier;

/**
 * Fails a test whose failed verification has not reached the runner. A rule outside Surrogate's may catch that failure,
 * or accept the test's own exception, which was thrown in its place. No rule can be sure to be the outermost, so the
 * runner's notifier is hooked, once such a failure has occurred.
 */
final class SwallowedFailures {
    /** The failure that the test on each runner's thread has yet to report. */
    private static final Map<Thread, Failure> UNREPORTED = Collections.synchronizedMap(new WeakHashMap<>());

    private static boolean hooked;

    private final Thread runner = Thread.currentThread();
    private final Description description;
    private @Nullable Failure own;

    /** Makes the watch of one test's statement, on the runner's thread. */
    SwallowedFailures(Description description) {
        this.description = description;
    }

    /** Forgets the failure of the last attempt, as a rule runs the statement again. */
    void beginAttempt() {
        if (own != null) {
            UNREPORTED.remove(runner, own);
        }
    }

    /** Has the failure reported if the test ends with no other. Returns false if there is no weaver for that. */
    boolean ensure(Throwable failure) {
        if (!hook()) {
            return false;
        }
        own = new Failure(description, failure);
        UNREPORTED.put(runner, own);
        return true;
    }

    private static synchronized boolean hook() {
        if (!hooked) {
            hooked = WeavingSession.get()
                    .place(Lists.of(
                            hookOn(
                                    "fireTestFailure",
                                    (notifier, failure) -> take(((Failure) failure).getDescription())),
                            hookOn(
                                    "fireTestAssumptionFailed",
                                    (notifier, failure) -> take(((Failure) failure).getDescription())),
                            hookOn("fireTestFinished", SwallowedFailures::report)));
        }
        return hooked;
    }

    private static MethodHook hookOn(String method, BiConsumer<RunNotifier, Object> action) {
        return MethodHook.onEntry(
                RunNotifier.class,
                method,
                operands -> action.accept(
                        (RunNotifier) Objects.requireNonNull(operands[0]), Objects.requireNonNull(operands[1])));
    }

    private static void report(RunNotifier notifier, Object finished) {
        Failure failure = take(finished);
        if (failure != null) {
            notifier.fireTestFailure(failure);
        }
    }

    /** Takes this thread's failure, if it is that of the test with this description. */
    private static @Nullable Failure take(Object description) {
        Failure failure = UNREPORTED.get(Thread.currentThread());
        return failure != null && failure.getDescription().equals(description)
                ? UNREPORTED.remove(Thread.currentThread())
                : null;
    }
}
