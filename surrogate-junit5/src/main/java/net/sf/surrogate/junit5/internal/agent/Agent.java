package net.sf.surrogate.junit5.internal.agent;

import java.lang.instrument.Instrumentation;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.weave.WeavingSession;
import org.jspecify.annotations.Nullable;

/** The entry of {@code -javaagent}. */
public final class Agent {
    private Agent() {}

    public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
        try {
            Startup.useAgent(instrumentation);
        } catch (LinkageError missing) {
            System.err.println("[Surrogate] WARNING: The agent is idle, because surrogate-junit5's dependencies are not"
                    + " on the JVM's own class path (" + missing + "). Give them to java with -cp.");
        }
        if (arguments != null && !Backports.strip(arguments).isEmpty()) {
            System.err.println("[Surrogate] WARNING: The agent takes no arguments, and ignores \"" + arguments
                    + "\". Use the surrogate.* system properties.");
        }
    }

    /** Is called when the weaver starts the agent again, to come after another one. */
    public static void agentmain(@Nullable String arguments, Instrumentation instrumentation) {
        WeavingSession.get().useLastAgent(instrumentation);
    }
}
