package net.sf.surrogate.internal.weave.jdk;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An instance method of the JDK that is to tell Surrogate when it runs. All its overloads do.
 *
 * @param onEntry gets the receiver, before the method's own code runs
 * @param onExit runs however the method ends; null for nothing
 */
record JdkHook(
        Class<?> owner,
        String method,
        Consumer<@Nullable Object> onEntry,
        @Nullable Runnable onExit) {
    @Override
    public String toString() {
        return owner.getName() + "." + method;
    }
}
