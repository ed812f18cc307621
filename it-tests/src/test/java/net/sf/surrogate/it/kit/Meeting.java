package net.sf.surrogate.it.kit;

import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.function.Executable;

/** Makes tests of a parallel run overlap. */
public final class Meeting {
    private final CyclicBarrier barrier;

    public Meeting(int tests) {
        barrier = new CyclicBarrier(tests);
    }

    /** Runs the check while all the tests are in theirs. */
    public void during(Executable check) throws Throwable {
        barrier.await(1, TimeUnit.MINUTES);
        try {
            check.execute();
        } finally {
            barrier.await(1, TimeUnit.MINUTES);
        }
    }
}
