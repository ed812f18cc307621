package net.sf.surrogate.internal.mock;

import org.jspecify.annotations.Nullable;

/** A call in progress, as an outcome sees it. */
public interface LiveCall {
    RecordedCall recorded();

    @Nullable
    Object callReal() throws Throwable;

    /** Returns the test's object that the call would yield if the member had no mock. */
    @Nullable
    Object replacement();

    @Nullable
    Object emptyResult();
}
