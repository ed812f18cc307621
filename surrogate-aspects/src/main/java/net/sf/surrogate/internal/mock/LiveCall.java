package net.sf.surrogate.internal.mock;

import org.jspecify.annotations.Nullable;

/** A call in progress, as an outcome sees it. */
public interface LiveCall {
    RecordedCall recorded();

    @Nullable
    Object callReal() throws Throwable;

    @Nullable
    Object emptyResult();
}
