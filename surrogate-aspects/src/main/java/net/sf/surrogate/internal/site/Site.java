package net.sf.surrogate.internal.site;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.member.Generics;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MemberKeys;
import net.sf.surrogate.internal.member.MockedMember;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.reflect.CodeSignature;
import org.jspecify.annotations.Nullable;

/** A place from which a call can reach a mock: a gate, or a join point of a hand-written pointcut. */
public final class Site {
    public enum Kind {
        EXECUTION,
        CALL,
        SUPER_CALL
    }

    /** The join point, or null for a gate. */
    private final JoinPoint.@Nullable StaticPart part;

    private final Kind kind;
    private final Callee callee;
    private final Class<?> within;
    private final boolean atPointcut;
    private final CallKey key;
    private final boolean hasReceiver;
    private final boolean suspends;

    private Site(Kind kind, Callee callee, Class<?> within, boolean atPointcut, JoinPoint.@Nullable StaticPart part) {
        this.kind = kind;
        this.callee = callee;
        this.within = within;
        this.atPointcut = atPointcut;
        this.part = part;
        hasReceiver = !callee.isStatic && !callee.isConstructor();
        suspends = Coroutines.isSuspending(callee);
        Class<?> keyOwner = hasReceiver ? callee.owner : declarer();
        key = CallKey.of(MemberKeys.of(keyOwner, callee.name, callee.parameterTypes, hasReceiver));
    }

    static Site ofJoinPoint(JoinPoint.StaticPart part) {
        Kind kind = part.getKind().endsWith("execution") ? Kind.EXECUTION : Kind.CALL;
        return new Site(
                kind,
                Callee.of((CodeSignature) part.getSignature()),
                part.getSourceLocation().getWithinType(),
                true,
                part);
    }

    public static Site ofGate(Kind kind, Callee callee, Class<?> within, boolean atPointcut) {
        return new Site(kind, callee, within, atPointcut, null);
    }

    /** Makes the site of a call that no woven code makes, as for {@code Whitebox}. */
    public static Site ofCall(MockedMember member) {
        return new Site(Kind.CALL, Callee.of(member), Site.class, false, null);
    }

    /** Returns the class that declares the member. */
    public Class<?> declarer() {
        Method method = kind == Kind.EXECUTION || callee.isConstructor() ? null : callee.method();
        return method == null ? callee.owner : method.getDeclaringClass();
    }

    /** Tells whether running this site on the receiver is a call of the member. */
    public boolean runs(MockedMember member, @Nullable Object receiver) {
        if (!hasReceiver) {
            return mayRun(member, null);
        }
        return receiver != null && member.type().isInstance(receiver) && mayRun(member, receiver.getClass());
    }

    /**
     * Tells whether this site runs the member, on a receiver of this type that is of the member's type too.
     *
     * @param receiverType null for a site that has no receiver
     */
    public boolean mayRun(MockedMember member, @Nullable Class<?> receiverType) {
        Executable wanted = member.executable();
        if (!callee.name.equals(member.name())
                || hasReceiver != member.hasReceiver()
                || callee.parameterTypes.length != wanted.getParameterCount()) {
            return false;
        }
        boolean sameErasure = member.hasErasure(callee.parameterTypes);
        if (sameErasure && declarer() == wanted.getDeclaringClass()) {
            return true;
        }
        return receiverType != null && wanted instanceof Method method && overrides(method, sameErasure, receiverType);
    }

    /**
     * Tells whether the site runs the member's own body, and no override of it. It is asked only of a site that
     * {@link #runs} the member.
     */
    public boolean runsOwnBodyOf(MockedMember member, @Nullable Object receiver) {
        if (receiver == null || !(member.executable() instanceof Method wanted)) {
            return true;
        }
        if (kind != Kind.CALL) {
            return declarer() == wanted.getDeclaringClass();
        }
        return !isVirtualFrom(wanted, receiver.getClass())
                || Hierarchy.named(receiver.getClass(), wanted.getName()).contains(wanted);
    }

    /** Tells whether this site's method and the wanted one are one virtual method in the receiver's class. */
    private boolean overrides(Method wanted, boolean sameErasure, Class<?> receiverType) {
        Class<?> wantedIn = wanted.getDeclaringClass();
        if (kind != Kind.CALL && declarer().isAssignableFrom(wantedIn)) {
            // The body that the wanted method overrides, reached through super, is another member.
            return false;
        }
        Method own = callee.method();
        if (own == null) {
            return sameErasure;
        }
        return isVirtualFrom(own, wantedIn)
                && isVirtualFrom(wanted, own.getDeclaringClass())
                && Generics.haveSameParameters(own, wanted, receiverType);
    }

    private static boolean isVirtualFrom(Method method, Class<?> other) {
        int modifiers = method.getModifiers();
        return Modifier.isPublic(modifiers)
                || Modifier.isProtected(modifiers)
                || (!Modifier.isPrivate(modifiers)
                        && Backports.packageOf(method.getDeclaringClass()).equals(Backports.packageOf(other)));
    }

    /** Picks the receiver out of a gate's operands or of an advice's state. Returns null where there is none. */
    public @Nullable Object receiverIn(@Nullable Object[] operands) {
        return hasReceiver ? operands[firstArgumentIn(operands) - 1] : null;
    }

    /** Picks the arguments out of a gate's operands or of an advice's state. */
    public @Nullable Object[] argumentsIn(@Nullable Object[] operands) {
        int count = callee.parameterTypes.length;
        if (isGate() && count == operands.length) {
            return operands;
        }
        int first = firstArgumentIn(operands);
        return Arrays.copyOfRange(operands, first, first + count);
    }

    /**
     * Returns the index of the first argument. A gate's operands start with the receiver. An advice's state ends in the
     * arguments, or in the join point after them.
     */
    private int firstArgumentIn(@Nullable Object[] operands) {
        if (isGate()) {
            return hasReceiver ? 1 : 0;
        }
        int end = operands.length;
        if (end > 0 && operands[end - 1] instanceof JoinPoint point && point.getStaticPart() == part) {
            end--;
        }
        return end - callee.parameterTypes.length;
    }

    /** Tells whether a call with these arguments is the rest of a Kotlin suspend function's earlier call. */
    public boolean resumesCoroutine(@Nullable Object[] arguments) {
        return suspends && Coroutines.isResuming(arguments[arguments.length - 1]);
    }

    public String name() {
        return callee.name;
    }

    public CallKey key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isGate() {
        return part == null;
    }

    /** Tells whether a hand-written pointcut picks this site out, so that any replacement that fits applies here. */
    public boolean isAtPointcut() {
        return atPointcut;
    }

    /** Returns the declared return type, or the class of a constructor. */
    public Class<?> resultType() {
        return callee.resultType;
    }

    /** Returns the class that was woven. */
    public Class<?> within() {
        return within;
    }

    @Override
    public String toString() {
        if (part != null) {
            return part.toString();
        }
        String opening = kind == Kind.EXECUTION ? "execution(" : "call(";
        return opening + callee + ")";
    }
}
