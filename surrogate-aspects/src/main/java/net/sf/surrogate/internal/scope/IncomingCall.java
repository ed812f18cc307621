package net.sf.surrogate.internal.scope;

import java.util.Objects;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * A call as it arrives at the advice, with the scope of the test that it is made for.
 *
 * @param arguments as the JVM passes them, with those that the compiler added
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record IncomingCall(
        Site site, @Nullable Object receiver, @Nullable Object[] arguments, Scope scope) {

    /** Decodes a gate's operands, or an advice's state. */
    public static IncomingCall of(Site site, @Nullable Object[] operands, Scope scope) {
        return new IncomingCall(site, site.receiverIn(operands), site.argumentsIn(operands), scope);
    }

    /** Returns the test's object that takes the place of this call's result, if it has one. */
    public @Nullable Object replacement() {
        return scope.replacementAt(site, receiver, site.isAtPointcut());
    }

    /** Returns what the test puts in the place of this call's real code, such as its clock, if it has one. */
    public Substitute.@Nullable ForCalls substitute() {
        return scope.substitutes().at(site.key()) instanceof Substitute.ForCalls substitute ? substitute : null;
    }

    /** Returns the same call, as made for another scope. */
    public IncomingCall in(Scope other) {
        return new IncomingCall(site, receiver, arguments, other);
    }

    /** Returns how many frames of the member itself lie between the advice and the caller. */
    public int ownFrames() {
        return site.kind() == Site.Kind.EXECUTION ? 1 : 0;
    }

    /** Returns what this call of a method gives where its mock has no outcome. */
    public @Nullable Object emptyResultOf(MockedMember method) {
        ObjectMocks object = ObjectMocks.of(receiver);
        if (object != null && ObjectType.isOfEveryObject(method.executable())) {
            return object.plainResultOf(method, Objects.requireNonNull(receiver), arguments);
        }
        if (object != null && method.resultType() == StackTraceElement[].class) {
            // A runner that met a null here, in an exception that a test has thrown, would end the whole class.
            return new StackTraceElement[0];
        }
        // An override may have narrowed the return type.
        boolean isNarrowed = method.resultType().isAssignableFrom(site.resultType());
        return EmptyValues.of(isNarrowed ? site.resultType() : method.resultType());
    }
}
