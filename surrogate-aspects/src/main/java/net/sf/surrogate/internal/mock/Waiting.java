package net.sf.surrogate.internal.mock;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.report.Failures;
import org.opentest4j.AssertionFailedError;

/**
 * How long an assertion gives other threads. It is real time, since Surrogate's own classes are never woven.
 */
public record Waiting(Duration limit) {
    public static final Waiting NONE = new Waiting(Duration.ZERO);

    private static final long PAUSE_NANOS = 2_000_000;

    public Waiting {
        if (Failures.required(limit, "a duration").isNegative()) {
            throw Failures.badArgument("A time to wait cannot be negative, but got " + limit + ". Give zero or more.");
        }
    }

    /** Asks until the answer is yes, or more calls can no longer make it so. */
    public Optional<AssertionFailedError> untilYes(
            Mock mock, Supplier<Optional<AssertionFailedError>> question, BooleanSupplier hopeless) {
        return ask(mock, question, failure -> !failure.isPresent() || hopeless.getAsBoolean());
    }

    /**
     * Asks until the time is up, or the answer is no. It suits a question that holds from the start, and that only
     * further calls can break.
     */
    public Optional<AssertionFailedError> whileYes(Mock mock, Supplier<Optional<AssertionFailedError>> question) {
        return ask(mock, question, Optional::isPresent);
    }

    private Optional<AssertionFailedError> ask(
            Mock mock,
            Supplier<Optional<AssertionFailedError>> question,
            Predicate<Optional<AssertionFailedError>> settled) {
        long start = System.nanoTime();
        long nanos = Backports.nanosOf(limit);
        while (true) {
            long left = nanos - (System.nanoTime() - start);
            Optional<AssertionFailedError> answer = question.get();
            if (nanos == 0 || settled.test(answer)) {
                return answer;
            }
            if (left <= 0) {
                return answer.map(failure -> Failures.reworded(
                        failure, "After waiting " + limit.toMillis() + " ms: " + failure.getMessage()));
            }
            try {
                TimeUnit.NANOSECONDS.sleep(Math.min(left, PAUSE_NANOS));
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw Failures.badState(
                        "The thread was interrupted while it waited for calls of " + mock.member() + ".", interrupted);
            }
        }
    }
}
