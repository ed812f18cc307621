package net.sf.surrogate.internal.standin;

/** Work that only saves time, and that no test or JVM waits for. */
public final class Background {
    private Background() {}

    public static void start(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, 0, false);
        thread.setDaemon(true);
        thread.start();
    }
}
