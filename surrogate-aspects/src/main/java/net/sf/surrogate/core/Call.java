package net.sf.surrogate.core;

import org.jspecify.annotations.Nullable;

/** A call that a mock has had. Arguments are kept by reference, not copied. */
@SuppressWarnings("TypeParameterUnusedInFormals")
public interface Call {
    /**
     * Returns what the caller passed. A varargs parameter is one array.
     *
     * @return a copy of the arguments
     */
    @Nullable
    Object[] args();

    /**
     * Returns one argument, like {@link Invocation#arg(int)}.
     *
     * @param <T> the argument's type
     * @param index its position, from 0
     * @return the argument
     */
    <T extends @Nullable Object> T arg(int index);

    /**
     * Returns one argument, like {@link Invocation#arg(int, Class)}.
     *
     * @param <T> the argument's type
     * @param index its position, from 0
     * @param type its class
     * @return the argument
     */
    <T> T arg(int index, Class<T> type);

    /**
     * Returns the object that was called.
     *
     * @return the receiver, or null for a static method or a constructor
     */
    @Nullable
    Object target();

    /**
     * Returns what the call returned.
     *
     * @return the result, or null if the call threw, is void or has not ended
     */
    @Nullable
    Object result();

    /**
     * Returns what the call threw.
     *
     * @return the throwable, or null if there was none. Where the mock itself has failed more than 20 calls, the later
     *     ones give the twentieth failure, so that code which swallows failures cannot fill the heap.
     */
    @Nullable
    Throwable thrown();

    /**
     * Returns who called.
     *
     * @return the name that the calling thread had
     */
    String threadName();

    /**
     * Returns which member was called, to tell a group's calls apart.
     *
     * @return the method's name, or {@code "<init>"} for a constructor
     */
    default String methodName() {
        throw new UnsupportedOperationException(getClass().getName() + " is not Surrogate's, and names no method");
    }
}
