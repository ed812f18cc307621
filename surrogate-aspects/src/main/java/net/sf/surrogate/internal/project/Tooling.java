package net.sf.surrogate.internal.project;

/** The classes that run tests, and Surrogate's own. They are never scanned or woven, so no mock reaches them. */
public final class Tooling {
    private static final String[] PACKAGES = {
        "java/",
        "jdk/",
        "sun/",
        "com/sun/proxy/",
        "net/sf/surrogate/core/",
        "net/sf/surrogate/internal/",
        "net/sf/surrogate/junit4/",
        "net/sf/surrogate/junit5/",
        "net/sf/surrogate/testng/",
        "org/aspectj/",
        "aj/org/",
        "org/objectweb/asm/", // relocated with Surrogate's copy, so a user's ASM is a library like any other
        "org/objenesis/",
        "org/junit/",
        "junit/",
        "org/testng/",
        "org/opentest4j/",
        "org/apiguardian/",
        "org/assertj/",
        "org/mockito/",
        "net/bytebuddy/",
        "org/jacoco/",
        "org/pitest/",
        "org/apache/maven/surefire/",
        "org/apache/maven/plugin/surefire/",
        "org/gradle/",
        "worker/org/gradle/",
        "com/intellij/rt/",
        "com/intellij/junit",
        "org/eclipse/jdt/internal/junit"
    };

    private static final String[] GENERATED = {"$MockitoMock$", "CGLIB$$", "$Proxy", "$AjcClosure", "$$Surrogate"};

    private Tooling() {}

    /**
     * Tells whether the class is tooling. It runs for every class that loads, so it uses nothing that might have to be
     * loaded.
     */
    public static boolean contains(String name) {
        for (String prefix : PACKAGES) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        for (String mark : GENERATED) {
            int index = name.indexOf(mark);
            // A user's Outer$ProxyFactory is no generated $Proxy12.
            if (index >= 0 && (!mark.equals("$Proxy") || index == name.lastIndexOf('/') + 1)) {
                return true;
            }
        }
        return false;
    }
}
