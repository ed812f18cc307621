package net.sf.surrogate.internal.weave;

import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;

/**
 * The agents on the JVM's command line. The JVM calls the transformers that can retransform in the order of their
 * agents, so a coverage agent that comes after Surrogate's would count the gates as branches.
 */
final class JvmAgents {
    private static final String OPTION = "-javaagent:";

    private final Instrumentation instrumentation;
    private final List<Listed> listed = new ArrayList<>();

    /** One agent, with what its manifest says. */
    record Listed(File jar, String premainClass, boolean canRetransform) {
        /** Reads a jar's manifest. Returns null if that names no agent. */
        static @Nullable Listed in(File file) {
            try (JarFile jar = new JarFile(file, false)) {
                Manifest manifest = Backports.orElse(jar.getManifest(), new Manifest());
                String premainClass = manifest.getMainAttributes().getValue("Premain-Class");
                String canRetransform = manifest.getMainAttributes().getValue("Can-Retransform-Classes");
                return premainClass == null
                        ? null
                        : new Listed(file, premainClass, Boolean.parseBoolean(canRetransform));
            } catch (IOException unreadable) {
                return null;
            }
        }

        boolean servesMockito() {
            return premainClass.startsWith("org.mockito.") || premainClass.startsWith("net.bytebuddy.");
        }
    }

    /**
     * Reads the command line.
     *
     * @param withOwn whether Surrogate is among the agents, so that one alone need not be looked at
     */
    JvmAgents(Instrumentation instrumentation, boolean withOwn) {
        this.instrumentation = instrumentation;
        List<File> jars = new ArrayList<>();
        for (String argument : arguments()) {
            if (argument.startsWith(OPTION)) {
                jars.add(new File(argument.substring(OPTION.length()).split("=", 2)[0]));
            }
        }
        for (File jar : withOwn && jars.size() == 1 ? Lists.<File>of() : jars) {
            Listed agent = Listed.in(jar);
            if (agent != null) {
                listed.add(agent);
            }
        }
    }

    private List<String> arguments() {
        try {
            return Jdk.RUNNING.options(instrumentation);
        } catch (ReflectiveOperationException otherJvm) {
            return Lists.of();
        }
    }

    boolean includeMockitos() {
        for (Listed agent : listed) {
            if (agent.servesMockito()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Starts Surrogate's agent once more if another comes after it, as the JVM starts that of an executable jar. That
     * puts it last. Returns a warning if it cannot, and else null.
     */
    @Nullable
    String startOwnAgainIfFollowed() {
        Listed own = null;
        for (Listed agent : listed) {
            if (agent.premainClass.startsWith("net.sf.surrogate.")) {
                own = agent;
            } else if (own != null && agent.canRetransform && !agent.servesMockito()) {
                return startAgain(own, agent);
            }
        }
        return null;
    }

    private @Nullable String startAgain(Listed own, Listed later) {
        boolean started;
        try {
            started = Jdk.RUNNING.startAgent(instrumentation, own.jar);
        } catch (ReflectiveOperationException refused) {
            started = false;
        }
        if (started) {
            return null;
        }
        return "The agent " + later.jar.getName()
                + " comes after Surrogate's, and so sees its changes to classes. If it"
                + " measures coverage, put its -javaagent first.";
    }
}
