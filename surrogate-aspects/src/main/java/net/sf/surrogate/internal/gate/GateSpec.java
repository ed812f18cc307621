package net.sf.surrogate.internal.gate;

import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.member.MemberKeys;
import net.sf.surrogate.internal.site.Site;
import org.objectweb.asm.Type;

/**
 * A gate of a member, as far as the class file tells. All calls of one member in one class share it.
 *
 * @param within the gated class
 * @param member for a body, the instruction that would run exactly that body; for a constructor's, the call
 *     that takes its place
 * @param key the member's, from {@link MemberKeys}
 * @param atPointcut whether {@code surrogate.pointcut} picks the place out, in a class that came too early for AspectJ
 * @param castsAside whether the class may be unable to name the result's type, and so casts by a {@link ResultCast}
 */
public record GateSpec(
        String within, Site.Kind kind, CallInstruction member, String key, boolean atPointcut, boolean castsAside) {

    /**
     * Tells whether this gate is in a constructor's body, which it can only skip. A constructor's mock is reached where
     * it is called.
     */
    public boolean skipsConstructor() {
        return kind == Site.Kind.EXECUTION && member.isConstructor();
    }

    /** Tells whether this gate has its class initialised anew, at the top of a constructor or static method. */
    public boolean isFirstUse() {
        return member.name().equals("<clinit>");
    }

    /** Counts the last arguments that belong only to a constructor that the compiler put in front of the member. */
    int addedArguments() {
        if (!member.isConstructor()) {
            return 0;
        }
        return Type.getArgumentCount(member.descriptor())
                - Type.getArgumentCount(key.substring(key.indexOf('(')) + ")V");
    }

    /** Returns a text that is equal for equal gates. Linking a record's own {@code equals} costs a cold JVM 30 ms. */
    String identity() {
        return within + " " + kind + member.opcode() + member.owner() + "." + member.name() + member.descriptor() + key
                + atPointcut + castsAside;
    }
}
