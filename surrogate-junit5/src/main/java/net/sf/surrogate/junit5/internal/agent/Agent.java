package net.sf.surrogate.junit5.internal.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.IllegalClassFormatException;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import net.bytebuddy.agent.ByteBuddyAgent;
import net.sf.surrogate.internal.classfile.Tooling;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.weave.WeavingFailures;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's one agent: that of {@code -javaagent}, or else one that is attached on first need. Surefire sets its system
 * properties only after {@code premain}, so Surrogate starts when the first class arrives that it might have to weave.
 */
public final class Agent implements ClassFileTransformer {
    private final Instrumentation instrumentation;
    private final boolean selfAttached;
    private volatile @Nullable ClassFileTransformer weaver;

    /** As a retransformation-capable transformer it runs after JaCoCo's, whichever agent came first. */
    private Agent(Instrumentation instrumentation, boolean selfAttached) {
        this.instrumentation = instrumentation;
        this.selfAttached = selfAttached;
        // Loads what transform needs, which it could not do for itself.
        Tooling.contains("");
        instrumentation.addTransformer(this, true);
    }

    public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
        try {
            Preloader.run();
            JvmWeaving.get().use(new Agent(instrumentation, false));
        } catch (LinkageError missing) {
            System.err.println("[Surrogate] WARNING: The agent is idle, because surrogate-junit5's dependencies are not"
                    + " on the JVM's own class path (" + missing + "). Give them to java with -cp.");
        }
        if (arguments != null && !arguments.isBlank()) {
            System.err.println("[Surrogate] WARNING: The agent takes no arguments, and ignores \"" + arguments
                    + "\". Use the surrogate.* system properties.");
        }
    }

    /** Throws an {@link IllegalStateException} that says why there can be none, and the fix. */
    static Agent attach(Settings settings) {
        if (Startup.isInMaven()) {
            throw new IllegalStateException("the tests run inside Maven's own JVM (forkCount=0), which Surrogate does"
                    + " not attach to. Set Surefire's forkCount to 1 or more.");
        }
        if (!settings.attach()) {
            throw new IllegalStateException("the weaver could not attach, because " + Settings.ATTACH + " is false. "
                    + WeavingFailures.USE_AGENT);
        }
        try {
            return new Agent(ByteBuddyAgent.install(), true);
        } catch (RuntimeException | LinkageError failure) {
            throw new IllegalStateException(
                    "the weaver could not attach (" + failure + "). " + WeavingFailures.USE_AGENT
                            + " Or weave at build time, where agents are forbidden.",
                    failure);
        }
    }

    Instrumentation instrumentation() {
        return instrumentation;
    }

    boolean isSelfAttached() {
        return selfAttached;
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
        if (weaver == null && !Hierarchy.isJdk(module)) {
            JvmWeaving.get().scanFromTransformer();
        }
        ClassFileTransformer delegate = weaver;
        return delegate == null ? null : delegate.transform(module, loader, name, redefined, domain, bytes);
    }
}
