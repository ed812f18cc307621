package net.sf.surrogate.core;

import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.LiveCall;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.RecordedCall;
import org.jspecify.annotations.Nullable;

/** The public face of a recorded call. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
class CallView implements Call {
    private final RecordedCall call;

    private final MockedMember member;

    CallView(MockedMember member, RecordedCall call) {
        this.member = member;
        this.call = call;
    }

    @Override
    public String methodName() {
        return member.name();
    }

    @Override
    public @Nullable Object[] args() {
        return call.arguments();
    }

    // Both give back the null that a caller passed. A nullable signature would burden every use for that rare case.
    @Override
    @SuppressWarnings("NullAway")
    public <T extends @Nullable Object> T arg(int index) {
        return (T) call.argument(index);
    }

    @Override
    @SuppressWarnings("NullAway")
    public <T> T arg(int index, Class<T> type) {
        return (T) call.argument(index, type);
    }

    @Override
    public @Nullable Object target() {
        return call.target();
    }

    @Override
    public @Nullable Object result() {
        return call.result();
    }

    @Override
    public @Nullable Throwable thrown() {
        return call.thrown();
    }

    @Override
    public String threadName() {
        return call.threadName();
    }

    @Override
    public String toString() {
        return MocksOff.during(() -> call.describeArguments());
    }

    /** The public face of a call in progress. */
    static final class InProgress extends CallView implements Invocation {
        private final LiveCall live;

        InProgress(LiveCall live) {
            super(live.member(), live.recorded());
            this.live = live;
        }

        @Override
        public @Nullable Object callReal() throws Throwable {
            return live.callReal();
        }
    }
}
