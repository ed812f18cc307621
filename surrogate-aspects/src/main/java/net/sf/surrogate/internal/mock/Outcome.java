package net.sf.surrogate.internal.mock;

import org.jspecify.annotations.Nullable;

/** What a mock does for one call. */
public sealed interface Outcome {
    Outcome NOTHING = new DoNothing();
    Outcome REAL = new CallReal();

    @Nullable
    Object produce(LiveCall call) throws Throwable;

    /** The user's code. Within it the mocked member is real, and its result has yet to be checked. */
    non-sealed interface Compute extends Outcome {}

    record Return(@Nullable Object value) implements Outcome {
        @Override
        public @Nullable Object produce(LiveCall call) {
            return value;
        }
    }

    record Throw(Throwable thrown) implements Outcome {
        @Override
        public Object produce(LiveCall call) throws Throwable {
            throw thrown;
        }
    }

    /** The mock's own failure, for a call that breaks an expectation. */
    record Fail(Throwable failure) implements Outcome {
        @Override
        public Object produce(LiveCall call) throws Throwable {
            throw failure;
        }
    }

    record CallReal() implements Outcome {
        @Override
        public @Nullable Object produce(LiveCall call) throws Throwable {
            return call.callReal();
        }
    }

    record DoNothing() implements Outcome {
        @Override
        public @Nullable Object produce(LiveCall call) {
            return call.emptyResult();
        }
    }
}
