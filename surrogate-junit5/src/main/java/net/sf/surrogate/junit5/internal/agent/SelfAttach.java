package net.sf.surrogate.junit5.internal.agent;

import java.lang.instrument.Instrumentation;
import net.bytebuddy.agent.ByteBuddyAgent;
import net.sf.surrogate.internal.project.Root;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.weave.Attacher;
import net.sf.surrogate.internal.weave.gates.WeavingFailures;

/** Attaches Byte Buddy's agent to a test JVM that was started without {@code -javaagent}. */
final class SelfAttach implements Attacher {
    @Override
    public Instrumentation attach(Settings settings) {
        if (isInMaven()) {
            throw new IllegalStateException("the tests run inside Maven's own JVM (forkCount=0), which Surrogate does"
                    + " not attach to. Set Surefire's forkCount to 1 or more.");
        }
        if (!settings.attach()) {
            throw new IllegalStateException("the weaver could not attach, because " + Settings.ATTACH + " is false. "
                    + WeavingFailures.USE_AGENT);
        }
        try {
            return ByteBuddyAgent.install();
        } catch (RuntimeException | LinkageError failure) {
            throw new IllegalStateException(
                    "the weaver could not attach (" + failure + "). " + WeavingFailures.USE_AGENT + lineToPaste()
                            + " Or weave at build time, where agents are forbidden.",
                    failure);
        }
    }

    /**
     * Tells whether this is Maven's own JVM. Its launcher sets that property, and has only itself on the class path.
     */
    static boolean isInMaven() {
        return SelfAttach.class.getClassLoader() != ClassLoader.getSystemClassLoader()
                && System.getProperty("classworlds.conf") != null
                && ClassLoader.getSystemResource("org/apache/maven/surefire/booter/ForkedBooter.class") == null
                && ClassLoader.getSystemResource("org/codehaus/plexus/classworlds/launcher/Launcher.class") != null;
    }

    /** Returns the option with this jar's own path, as a sentence; empty if the classes are in no jar. */
    private static String lineToPaste() {
        Root own = Root.of(SelfAttach.class.getProtectionDomain());
        return own == null || !own.file().isFile() ? "" : " Here that is \"-javaagent:" + own.file() + "\".";
    }
}
