package net.sf.surrogate.internal.weave;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.project.Tooling;
import org.jspecify.annotations.Nullable;

/** Shows the weaver each class that it may change. */
final class Transformer implements ClassFileTransformer {
    private final LoadTimeWeaver weaver;

    private Transformer(LoadTimeWeaver weaver) {
        this.weaver = weaver;
    }

    /** Installs a transformer. As one that can retransform, it runs after JaCoCo's, whichever agent came first. */
    static void install(LoadTimeWeaver weaver, Instrumentation instrumentation) {
        // This loads Tooling now, since transform needs it for every class and so could not load it itself.
        Tooling.contains("");
        instrumentation.addTransformer(new Transformer(weaver), true);
    }

    @Override
    public byte @Nullable [] transform(
            Module module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null || name == null || Tooling.contains(name) || Hierarchy.isJdk(module)) {
            return redefined == null ? null : weaver.hooks().addTo(redefined, bytes);
        }
        return weaver.weave(new LoadingClass(module, loader, name, domain), redefined != null, bytes);
    }
}
