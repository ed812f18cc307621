package net.sf.surrogate.internal.site;

import org.jspecify.annotations.Nullable;

/**
 * A call as it arrives at a site.
 *
 * @param arguments as the JVM passes them, with those that the compiler added
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record SiteCall(
        Site site, @Nullable Object receiver, @Nullable Object[] arguments) {
    /** Whether this is the rest of a Kotlin suspend function's earlier call. */
    public boolean resumesCoroutine() {
        return site.suspends && Coroutines.isResuming(arguments[arguments.length - 1]);
    }
}
