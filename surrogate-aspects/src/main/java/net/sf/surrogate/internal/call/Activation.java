package net.sf.surrogate.internal.call;

import java.lang.reflect.Proxy;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * A mocked call that is under way on a thread, and those that it lies within.
 *
 * @param site where its real code was entered; null while its answer runs
 * @param aspect the first aspect that advised it at that site
 */
record Activation(
        Mock mock,
        @Nullable Object receiver,
        @Nullable Site site,
        @Nullable Object aspect,
        @Nullable Activation outer) {

    static @Nullable Activation innermostOf(Mock mock, @Nullable Activation top) {
        Activation activation = top;
        while (activation != null && activation.mock != mock) {
            activation = activation.outer;
        }
        return activation;
    }

    /**
     * Whether reaching the next site is no new call: an answer calls its own member, or one invocation passes a second
     * join point, as a call does at its execution and an override at its {@code super} call.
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

    /** From an override to the body that it overrides, or from a body's gate to the advice that is woven behind it. */
    private static boolean isFurtherIn(Site body, Site next) {
        return body.declarer() == next.declarer()
                ? body.isGate() && !next.isGate()
                : next.declarer().isAssignableFrom(body.declarer());
    }

    /** A proxy and the object behind it are one receiver to the user. */
    private static boolean isProxy(@Nullable Object receiver) {
        return receiver instanceof Proxy
                || (receiver != null && receiver.getClass().getName().contains("CGLIB$$"));
    }
}
