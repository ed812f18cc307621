package net.sf.surrogate.internal.jvm;

import org.jspecify.annotations.Nullable;

/**
 * Code that returns a value and may throw.
 *
 * @param <T> the result
 * @param <E> what it throws
 */
public interface Work<T extends @Nullable Object, E extends Throwable> {
    T run() throws E;
}
