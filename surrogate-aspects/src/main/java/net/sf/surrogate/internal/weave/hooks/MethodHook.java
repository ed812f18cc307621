package net.sf.surrogate.internal.weave.hooks;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An instance method of the JDK or of a test runner that is to tell Surrogate when it runs. All its overloads do.
 *
 * @param withArguments whether {@code onEntry} gets an array of the receiver and the arguments, and not the receiver
 * @param onEntry runs before the method's own code
 * @param onExit runs however the method ends; null for nothing
 */
public record MethodHook(
        Class<?> owner,
        String method,
        boolean withArguments,
        Consumer<@Nullable Object> onEntry,
        @Nullable Runnable onExit) {
    @Override
    public String toString() {
        return owner.getName() + "." + method;
    }
}
