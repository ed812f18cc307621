package net.sf.surrogate.junit5.internal.agent;

import net.bytebuddy.agent.ByteBuddyAgent;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.weave.WeavingFailures;
import org.jspecify.annotations.Nullable;

/** The JVM's one agent: that of {@code -javaagent}, or else one that is attached on first need. */
final class Attachment {
    private static @Nullable Agent agent;

    private Attachment() {}

    static synchronized void use(Agent premain) {
        agent = premain;
    }

    /** Throws an {@link IllegalStateException} that says why there can be none, and the fix. */
    static synchronized Agent agent(Settings settings) {
        if (agent == null) {
            agent = attach(settings);
        }
        return agent;
    }

    private static Agent attach(Settings settings) {
        if (isInMaven()) {
            throw new IllegalStateException("the tests run inside Maven's own JVM (forkCount=0), which Surrogate does"
                    + " not attach to. Set Surefire's forkCount to 1 or more.");
        }
        if (!settings.attach()) {
            throw new IllegalStateException("the weaver could not attach, because " + Settings.ATTACH + " is false. "
                    + WeavingFailures.USE_AGENT);
        }
        try {
            return Agent.attachedLate(ByteBuddyAgent.install());
        } catch (RuntimeException | LinkageError failure) {
            throw new IllegalStateException(
                    "the weaver could not attach (" + failure + "). " + WeavingFailures.USE_AGENT
                            + " Or weave at build time, where agents are forbidden.",
                    failure);
        }
    }

    /** Maven's JVM has only its launcher on the class path. */
    static boolean isInMaven() {
        return Attachment.class.getClassLoader() != ClassLoader.getSystemClassLoader()
                && ClassLoader.getSystemResource("org/codehaus/plexus/classworlds/launcher/Launcher.class") != null;
    }
}
