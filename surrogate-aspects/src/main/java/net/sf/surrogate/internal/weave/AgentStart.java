package net.sf.surrogate.internal.weave;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jdk.ClassChanger;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.project.Root;
import net.sf.surrogate.internal.project.Tooling;
import org.jspecify.annotations.Nullable;

/**
 * Starts the session under {@code -javaagent}, when the first class arrives that it might have to weave. Surefire sets
 * its system properties only after all agents have started. This transformer cannot retransform, so the JVM calls it
 * first, and then shows the same class to the one that the session adds.
 */
final class AgentStart implements ClassChanger {
    private final WeavingSession session;
    private final Instrumentation instrumentation;
    private final ClassFileTransformer installed = Jdk.RUNNING.transformerFor(this);
    private final Map<String, Boolean> agentJars = new ConcurrentHashMap<>();

    private AgentStart(WeavingSession session, Instrumentation instrumentation) {
        this.session = session;
        this.instrumentation = instrumentation;
    }

    static void install(WeavingSession session, Instrumentation instrumentation) {
        // This loads Tooling now, since it is needed for every class and so could not be loaded then.
        Tooling.contains("");
        instrumentation.addTransformer(new AgentStart(session, instrumentation).installed, false);
    }

    @Override
    public byte @Nullable [] change(
            @Nullable Object module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        boolean mayBeWoven =
                loader != null && name != null && !Tooling.contains(name) && !Jdk.RUNNING.owns(loader, module);
        if (mayBeWoven && (session.hasBegunToScan() || !isAnotherAgents(domain))) {
            instrumentation.removeTransformer(installed);
            session.scanFromTransformer();
        }
        return null;
    }

    /** Tells whether a class is in an agent's jar, or is loaded while an agent starts. */
    private boolean isAnotherAgents(@Nullable ProtectionDomain domain) {
        Root root = Root.of(domain);
        if (root != null && root.file().isFile()) {
            String path = root.file().getPath();
            Boolean isAgent = agentJars.get(path);
            if (isAgent == null) {
                isAgent = JvmAgents.Listed.in(root.file()) != null;
                agentJars.put(path, isAgent);
            }
            if (isAgent) {
                return true;
            }
        }
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getClassName().equals("sun.instrument.InstrumentationImpl")
                    && frame.getMethodName().startsWith("loadClassAnd")) {
                return true;
            }
        }
        return false;
    }
}
