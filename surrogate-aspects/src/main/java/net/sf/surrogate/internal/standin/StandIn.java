package net.sf.surrogate.internal.standin;

import net.sf.surrogate.internal.site.GatedMember;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated class whose static method {@code run} has a member's signature and runs the real thing.
 * AspectJ weaves {@code SurrogateCalls} into that method. It has {@code Object} for each reference type, so it loads no
 * class of the user's, and members of one shape share it.
 */
public abstract class StandIn {
    /** Calls {@code run} with the receiver and arguments that a gate collected. May throw anything, undeclared. */
    public abstract @Nullable Object enter(GatedMember member, @Nullable Object[] operands);
}
