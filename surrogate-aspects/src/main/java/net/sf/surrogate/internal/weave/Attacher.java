package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import net.sf.surrogate.internal.settings.Settings;

/** Attaches an agent to this JVM, which was started without one. */
public interface Attacher {
    /** Returns the agent's instrumentation, or throws an {@link IllegalStateException} with the cause and the fix. */
    Instrumentation attach(Settings settings);
}
