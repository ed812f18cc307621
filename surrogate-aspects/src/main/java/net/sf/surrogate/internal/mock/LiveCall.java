package net.sf.surrogate.internal.mock;

import org.jspecify.annotations.Nullable;

/** A call in progress, as an outcome sees it. */
public interface LiveCall {
    RecordedCall recorded();

    @Nullable
    Object callReal() throws Throwable;

    /** Runs an answer, within which the mocked member is real, and checks its result. */
    @Nullable
    Object answerWith(Outcome.Computation computation) throws Throwable;

    /** The mock object that the call would yield if the member had no mock. */
    @Nullable
    Object mockObject();

    @Nullable
    Object emptyResult();
}
