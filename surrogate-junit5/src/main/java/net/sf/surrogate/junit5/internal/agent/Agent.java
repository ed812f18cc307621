package net.sf.surrogate.junit5.internal.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.IllegalClassFormatException;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import net.sf.surrogate.internal.classfile.Tooling;
import net.sf.surrogate.internal.member.Hierarchy;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of {@code -javaagent}. Surefire sets its system properties only after {@code premain}, so Surrogate
 * starts when the first class arrives that it might have to weave.
 */
public final class Agent implements ClassFileTransformer {
    private final Instrumentation instrumentation;
    private volatile boolean triggered;
    private volatile @Nullable ClassFileTransformer weaver;

    private Agent(Instrumentation instrumentation, boolean triggered) {
        this.instrumentation = instrumentation;
        this.triggered = triggered;
    }

    public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
        try {
            // Loads what transform needs, which it could not do for itself.
            Tooling.contains("");
            Attachment.use(new Agent(instrumentation, false).install());
        } catch (LinkageError missing) {
            System.err.println("[Surrogate] WARNING: The agent is idle, because surrogate-junit5's dependencies are not"
                    + " on the JVM's own class path (" + missing + "). Give them to java with -cp.");
        }
        if (arguments != null && !arguments.isBlank()) {
            System.err.println("[Surrogate] WARNING: The agent takes no arguments, and ignores \"" + arguments
                    + "\". Use the surrogate.* system properties.");
        }
    }

    /** As a retransformation-capable transformer it runs after JaCoCo's, whichever agent came first. */
    private Agent install() {
        instrumentation.addTransformer(this, true);
        return this;
    }

    /** For a JVM that was started without the agent, in which Surrogate is starting already. */
    static Agent attachedLate(Instrumentation instrumentation) {
        return new Agent(instrumentation, true).install();
    }

    Instrumentation instrumentation() {
        return instrumentation;
    }

    /** A transformer that is added while a class loads misses that class, so the weaver goes behind this one. */
    void delegateTo(ClassFileTransformer transformer) {
        weaver = transformer;
    }

    @Override
    public byte @Nullable [] transform(
            Module module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes)
            throws IllegalClassFormatException {
        if (loader == null || name == null || Tooling.contains(name)) {
            return null;
        }
        if (!triggered && !Hierarchy.isJdk(module)) {
            Startup.start(ClassLoader.getSystemClassLoader());
            triggered = true;
        }
        ClassFileTransformer delegate = weaver;
        return delegate == null ? null : delegate.transform(module, loader, name, redefined, domain, bytes);
    }
}
