package net.sf.surrogate.internal.standin;

import java.util.function.Function;
import net.sf.surrogate.internal.site.GatedMember;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated class whose static method {@code run} has a member's signature and runs the real thing.
 * AspectJ weaves {@code SurrogateCalls} into that method. It has {@code Object} for each reference type, so it loads no
 * class of the user's, and members of one shape share it.
 *
 * <p>Its {@code apply} takes the array of receiver and arguments that a gate collected, and calls {@code run}.
 */
public abstract class StandIn implements Function<Object, @Nullable Object>, Cloneable {
    /** Null until it is bound. */
    protected @Nullable GatedMember member;

    public final StandIn boundTo(GatedMember gated) {
        try {
            StandIn bound = (StandIn) clone();
            bound.member = gated;
            return bound;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
