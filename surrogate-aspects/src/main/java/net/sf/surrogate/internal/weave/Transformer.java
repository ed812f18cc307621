package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import net.sf.surrogate.internal.jdk.ClassChanger;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.project.Tooling;
import org.jspecify.annotations.Nullable;

/** Shows the weaver each class that it may change. */
final class Transformer implements ClassChanger {
    private final LoadTimeWeaver weaver;

    private Transformer(LoadTimeWeaver weaver) {
        this.weaver = weaver;
    }

    /** Installs a transformer. As one that can retransform, it runs after JaCoCo's, whichever agent came first. */
    static void install(LoadTimeWeaver weaver, Instrumentation instrumentation) {
        // This loads Tooling now, since it is needed for every class and so could not be loaded then.
        Tooling.contains("");
        instrumentation.addTransformer(Jdk.RUNNING.transformerFor(new Transformer(weaver)), true);
    }

    @Override
    public byte @Nullable [] change(
            @Nullable Object module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null || name == null || Tooling.contains(name) || Jdk.RUNNING.owns(loader, module)) {
            return redefined == null ? null : weaver.hooks().addTo(redefined, bytes);
        }
        return weaver.weave(new LoadingClass(module, loader, name, domain), redefined != null, bytes);
    }
}
