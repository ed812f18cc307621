package net.sf.surrogate.internal.written;

import java.util.List;
import java.util.function.Supplier;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.mock.LinkObject;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Outcome;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.mock.Takers;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * Finds the object that an earlier link gives while a call is written. It runs the link only where the test's mocks
 * do not tell.
 *
 * @param looksBack whether the result of a call that the code has made will do, as it does for an assertion
 */
record LinkValues(Scope scope, boolean looksBack) {
    /**
     * Returns the link's result.
     *
     * @param call runs the link; null if it must not or cannot be run
     */
    Operand.Result resultOf(Link link, @Nullable Supplier<@Nullable Object> call) {
        if (!looksBack && wouldGiveNull(link)) {
            return new Operand.Result(null, link, null, true);
        }
        if (call == null && !link.member().isConstructor()) {
            return new Operand.Result(null, link, null);
        }
        Site site = Site.ofCall(link.member());
        List<Mock> mocks = new OverlappingMocks(link, false, scope).all();
        Takers takers = null;
        if (!mocks.isEmpty() && !link.hasMatcherAmongArguments()) {
            RecordedCall written = asCall(link);
            Object recorded = looksBack ? lastResultOf(written, mocks) : null;
            if (recorded != null) {
                return new Operand.Result(recorded, link, null);
            }
            if (looksBack && (link.memberOfMockObject() != null || LinkObject.givenBy(mocks, written) != null)) {
                // Every such call was recorded, so the code has got no object in this way.
                return new Operand.Result(null, link, null);
            }
            takers = new Takers(mocks, written);
            if (takers.answersInTurn()) {
                // The next outcome may go to a call that the link does not describe.
                return new Operand.Result(null, link, null);
            }
        }
        if (call != null) {
            return run(link, call);
        }
        Outcome outcome = takers == null ? null : takers.peek().outcome();
        if (outcome instanceof Outcome.Return fixed) {
            return new Operand.Result(fixed.value(), link, null);
        }
        return new Operand.Result(
                outcome == null ? scope.replacementAt(site, null, Guard.hasPointcut()) : null, link, null);
    }

    private static RecordedCall asCall(Link link) {
        return new RecordedCall(
                link.knownReceiver(),
                link.arguments().stream().map(Operand::value).toArray());
    }

    /** Tells whether the link has a mock that has no outcome for it, or for some of its calls, and would then give null. A mock object's empty {@code Optional} counts too, since the whole JVM shares that. */
    private boolean wouldGiveNull(Link link) {
        MockedMember member = link.member();
        boolean followsObject = link.receiver() instanceof Operand.Result previous && previous.wantsObject();
        boolean isUseless = EmptyValues.of(member.resultType()) == null
                || (EmptyValues.isShared(member.resultType()) && (followsObject || link.memberOfMockObject() != null));
        if (member.isConstructor() || !isUseless || ObjectType.isOfEveryObject(member.executable())) {
            return false;
        }
        if (followsObject) {
            return true;
        }
        Object receiver = link.knownReceiver();
        List<Mock> mocks = new OverlappingMocks(link, false, scope).all();
        mocks.removeIf(mock -> receiver != null && !mock.covers(receiver));
        if (mocks.stream().allMatch(mock -> mock.standing().onlyWatches())) {
            return false;
        }
        if (link.hasMatcherAmongArguments() || (link.receiver() != null && receiver == null)) {
            return mocks.stream().noneMatch(Mock::hasGeneralOutcome);
        }
        return new Takers(mocks, asCall(link)).peek().outcome() == null;
    }

    private static @Nullable Object lastResultOf(RecordedCall written, List<Mock> mocks) {
        Object last = null;
        for (Mock mock : mocks) {
            for (RecordedCall call : mock.history().kept()) {
                if (call.result() != null && MocksOff.during(() -> call.isLike(written))) {
                    last = call.result();
                }
            }
        }
        return last;
    }

    private static Operand.Result run(Link link, Supplier<@Nullable Object> call) {
        try {
            return new Operand.Result(call.get(), link, null);
        } catch (Exception failure) {
            return new Operand.Result(null, link, failure);
        }
    }
}
