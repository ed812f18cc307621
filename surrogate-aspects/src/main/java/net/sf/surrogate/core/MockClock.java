package net.sf.surrogate.core;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/**
 * The time of a test that declares {@code @MockTime}. It stands still until it is moved, and every way in which the
 * project's code reads the time agrees with it. Its zone is the default one. Once the test has ended it tells real time.
 *
 * <p>It is safe to use from many threads. Not for users to extend.
 */
public abstract class MockClock extends Clock {
    /** Makes a clock. Only Surrogate's own subclass calls this. */
    protected MockClock() {}

    /**
     * Moves the time, and {@code System.nanoTime} by as much. Under {@code runTimers}, it runs each task that falls due, and returns when all have ended.
     *
     * @param amount how far; a negative one sets the clock back, as {@link #set} does
     * @throws IllegalStateException if the clock's test is not running
     */
    public abstract void advance(Duration amount);

    /**
     * Sets the time. {@code System.nanoTime} follows a jump forwards, and stands still for one backwards. It runs timers as {@link #advance} does.
     *
     * @param instant the new time
     * @throws IllegalStateException if the clock's test is not running
     */
    public abstract void set(Instant instant);
}
