package net.sf.surrogate.internal.standin;

import java.util.function.Function;
import net.sf.surrogate.internal.site.GatedMember;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated class whose {@code apply} takes a member's receiver and arguments, as the array that a gate
 * collected, and runs the real thing. AspectJ weaves {@code SurrogateCalls} into that method. It has {@code Object} for
 * each reference type, so it loads no class of the user's, and members of one shape share it.
 */
public abstract class StandIn implements Function<@Nullable Object, @Nullable Object>, Cloneable {
    /** Null until it is bound. */
    protected @Nullable GatedMember member;

    private @Nullable Site site;
    private StandIn proceeding = this;

    /** For example "StandIn_LI_J" for a shape that takes an object and an int, and gives a long. */
    static String nameOf(String shape) {
        String letters = shape.substring(1).replace("Ljava/lang/Object;", "L").replace(')', '_');
        return "net/sf/surrogate/generated/StandIn_" + letters;
    }

    public final StandIn boundTo(GatedMember gated) {
        StandIn real = copy();
        real.member = gated;
        StandIn bound = real.copy();
        bound.site = gated.site();
        bound.proceeding = real;
        return bound;
    }

    /** Null for one whose advice only proceeds. */
    public final @Nullable Site site() {
        return site;
    }

    /** Its twin without a site. Inlined advice cannot hand on its own {@code proceed}, and hands on this. */
    public final StandIn proceeding() {
        return proceeding;
    }

    private StandIn copy() {
        try {
            return (StandIn) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
