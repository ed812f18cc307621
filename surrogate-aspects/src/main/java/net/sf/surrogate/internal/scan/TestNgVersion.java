package net.sf.surrogate.internal.scan;

/** Tells the versions of TestNG that Surrogate's listener serves from older ones. */
public final class TestNgVersion {
    private TestNgVersion() {}

    /** Tells whether the loader has TestNG 7.5 or later, the first to have this package. */
    public static boolean isSupportedIn(ClassLoader loader) {
        return loader.getResource("org/testng/internal/invokers/TestInvoker.class") != null;
    }
}
