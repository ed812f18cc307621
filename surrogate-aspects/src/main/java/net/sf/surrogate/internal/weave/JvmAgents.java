package net.sf.surrogate.internal.weave;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import net.sf.surrogate.internal.gate.ClassDefiner;
import org.jspecify.annotations.Nullable;

/**
 * The agents on the JVM's command line. The JVM calls the transformers that can retransform in the order of their
 * agents, so a coverage agent that comes after Surrogate's would count the gates as branches.
 */
final class JvmAgents {
    private static final String OPTION = "-javaagent:";

    private final ClassDefiner definer;
    private final List<Listed> listed = new ArrayList<>();

    /** One agent, with what its manifest says. */
    record Listed(File jar, String premainClass, boolean canRetransform) {
        /** Reads a jar's manifest. Returns null if that names no agent. */
        static @Nullable Listed in(File file) {
            try (JarFile jar = new JarFile(file, false)) {
                Manifest manifest = Objects.requireNonNullElse(jar.getManifest(), new Manifest());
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
    JvmAgents(ClassDefiner definer, boolean withOwn) {
        this.definer = definer;
        List<File> jars = new ArrayList<>();
        for (String argument : arguments()) {
            if (argument.startsWith(OPTION)) {
                jars.add(new File(argument.substring(OPTION.length()).split("=", 2)[0]));
            }
        }
        for (File jar : withOwn && jars.size() == 1 ? List.<File>of() : jars) {
            Listed agent = Listed.in(jar);
            if (agent != null) {
                listed.add(agent);
            }
        }
    }

    /** Returns the JVM's arguments. The public way to them loads the management classes, which is slow. */
    private List<String> arguments() {
        try {
            Method getter = Class.forName("jdk.internal.misc.VM").getMethod("getRuntimeArguments");
            String[] arguments = (String[]) definer.open(getter).invoke(null);
            return arguments == null ? List.of() : List.of(arguments);
        } catch (ReflectiveOperationException otherJvm) {
            return List.of();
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
        try {
            Method start = Class.forName("sun.instrument.InstrumentationImpl").getMethod("loadAgent", String.class);
            definer.open(start).invoke(null, own.jar.getPath());
            return null;
        } catch (ReflectiveOperationException refused) {
            return "The agent " + later.jar.getName()
                    + " comes after Surrogate's, and so sees its changes to classes. If"
                    + " it measures coverage, put its -javaagent first.";
        }
    }
}
