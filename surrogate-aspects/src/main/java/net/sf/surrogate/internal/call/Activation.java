package net.sf.surrogate.internal.call;

import java.lang.reflect.Proxy;
import java.util.List;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * A mocked call that is under way on a thread, and those that it lies within.
 *
 * @param mocks those that took it
 * @param site where its real code was entered; null while its answer runs
 * @param aspect the first aspect that advised it at that site
 */
record Activation(
        List<Mock> mocks,
        @Nullable Object receiver,
        @Nullable Site site,
        @Nullable Object aspect,
        @Nullable Activation outer) {

    static @Nullable Activation innermostOf(Mock mock, @Nullable Activation top) {
        Activation activation = top;
        while (activation != null && !activation.mocks.contains(mock)) {
            activation = activation.outer;
        }
        return activation;
    }

    /**
     * Tells whether reaching the next site continues this call, and is no new one. It does when an answer calls its own
     * member, or when one invocation passes a second join point, as a call does at its execution and an override at its
     * {@code super} call.
     */
    @SuppressWarnings("ReferenceEquality")
    boolean continuesAt(Site next, @Nullable Object nextReceiver, @Nullable Object nextAspect) {
        if (site == null) {
            return true;
        }
        if (receiver != nextReceiver) {
            return site.kind() == Site.Kind.CALL && next.kind() == Site.Kind.EXECUTION && isProxy(receiver);
        }
        if (site == next) {
            return aspect != nextAspect;
        }
        return switch (next.kind()) {
            case SUPER_CALL -> true;
            case EXECUTION -> site.kind() != Site.Kind.EXECUTION || isFurtherIn(site, next);
            // AspectJ moves a call that it weaves into a method of its own, which then gets the gate.
            case CALL ->
                site.kind() == Site.Kind.CALL && !site.isGate() && next.isGate() && site.within() == next.within();
        };
    }

    /**
     * Tells whether the next site lies further into the same call. That is the body that an override overrides, or the
     * advice that is woven behind a body's gate.
     */
    private static boolean isFurtherIn(Site body, Site next) {
        return body.declarer() == next.declarer()
                ? body.isGate() && !next.isGate()
                : next.declarer().isAssignableFrom(body.declarer());
    }

    /**
     * Tells whether the receiver is a JDK or CGLIB proxy. A proxy and the object behind it are one receiver to the
     * user.
     */
    private static boolean isProxy(@Nullable Object receiver) {
        return receiver instanceof Proxy
                || (receiver != null && receiver.getClass().getName().contains("CGLIB$$"));
    }
}
