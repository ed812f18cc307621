package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Stops the time for the project's code. Goes on a field or parameter of type {@link net.sf.surrogate.core.MockClock},
 * lives as long as a {@link MockMethodOf} would, and switches the extension on.
 *
 * <p>A test has one clock, however often it is declared. A parameter's value takes the place of a field's, and a nested
 * class's or a subclass's that of the class around or above it. The test's own mock of a way to read the time wins over
 * the clock. In a parallel run each test has its own time.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@ExtendWith(SurrogateExtension.class)
public @interface MockTime {
    /**
     * The time to start at: an ISO instant, date-time or date. Without an offset it is in the default zone.
     *
     * @return the time; empty for now
     */
    String value() default "";

    /**
     * Makes the project's {@code Thread.sleep} and {@code TimeUnit.sleep} advance the clock and return at once.
     *
     * @return whether sleeps are skipped
     */
    boolean skipSleeps() default false;

    /**
     * Makes what the test schedules follow the clock, in a {@code ScheduledExecutorService}, a {@code Timer} or a {@code CompletableFuture}.
     * Moving the clock then runs each task that falls due, and returns when all have ended.
     *
     * @return whether timers follow the clock
     */
    boolean runTimers() default false;

    /**
     * The default zone on the test's threads, for the JDK's own code too, such as {@code "Australia/Sydney"}.
     *
     * @return the zone's id; empty for the JVM's
     */
    String zone() default "";
}
