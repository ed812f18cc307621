package net.sf.surrogate.core;

import org.jspecify.annotations.Nullable;

/** A call in progress, as an {@link Answer} or an {@link Action} sees it. */
@SuppressWarnings("TypeParameterUnusedInFormals")
public interface Invocation {
    /**
     * Returns the arguments, with those of a varargs parameter as one array.
     *
     * @return a copy of the arguments
     */
    @Nullable
    Object[] args();

    /**
     * Returns one argument, as the type that the context asks for.
     *
     * @param <T> the argument's type
     * @param index its position, from 0
     * @return the argument, which is null if the caller passed null
     */
    <T extends @Nullable Object> T arg(int index);

    /**
     * Returns one argument, checked against a type and widened to it.
     *
     * @param <T> the argument's type
     * @param index its position, from 0
     * @param type its class, which may be a primitive
     * @return the argument, which is null if the caller passed null
     */
    <T> T arg(int index, Class<T> type);

    /**
     * Returns the receiver.
     *
     * @return the receiver, or null for a static method or a constructor
     */
    @Nullable
    Object target();

    /**
     * Runs the real member with this call's arguments. For an abstract method that is the receiver's implementation.
     *
     * @return its result, or null for a void member
     * @throws Throwable what the real member throws
     */
    @Nullable
    Object callReal() throws Throwable;
}
