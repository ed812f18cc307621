package net.sf.surrogate.internal.weave;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.project.Tooling;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's one transformer. Surefire sets its system properties only after {@code premain}, so the session starts when
 * the first class arrives that it might have to weave. A transformer that is added while a class loads misses that
 * class, so the weaver goes behind this one.
 */
final class Transformer implements ClassFileTransformer {
    final Instrumentation instrumentation;
    final boolean selfAttached;
    private final WeavingSession session;
    private volatile @Nullable LoadTimeWeaver weaver;

    /** Installs the transformer. As one that can retransform, it runs after JaCoCo's, whichever agent came first. */
    Transformer(WeavingSession session, Instrumentation instrumentation, boolean selfAttached) {
        this.session = session;
        this.instrumentation = instrumentation;
        this.selfAttached = selfAttached;
        // This loads Tooling now, since transform needs it for every class and so could not load it itself.
        Tooling.contains("");
        instrumentation.addTransformer(this, true);
    }

    void delegateTo(LoadTimeWeaver started) {
        weaver = started;
    }

    @Override
    public byte @Nullable [] transform(
            Module module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null) {
            LoadTimeWeaver running = weaver;
            if (running == null || redefined == null) {
                return null;
            }
            return running.jdkHooks().addTo(redefined, bytes);
        }
        if (name == null || Tooling.contains(name) || Hierarchy.isJdk(module)) {
            return null;
        }
        if (weaver == null) {
            session.scanFromTransformer();
        }
        LoadTimeWeaver running = weaver;
        if (running == null) {
            return null;
        }
        return running.weave(new LoadingClass(module, loader, name, domain), redefined != null, bytes);
    }
}
