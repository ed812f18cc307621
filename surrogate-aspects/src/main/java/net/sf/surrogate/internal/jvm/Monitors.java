package net.sf.surrogate.internal.jvm;

/** Waits on an object's monitor. */
public final class Monitors {
    private Monitors() {}

    /** Waits until it is notified or the time is up, and returns false if it was interrupted. */
    @SuppressWarnings("WaitNotInLoop") // the caller loops
    public static boolean pause(Object monitor, long millis) {
        synchronized (monitor) {
            try {
                monitor.wait(millis);
                return true;
            } catch (InterruptedException interrupted) {
                return false;
            }
        }
    }
}
