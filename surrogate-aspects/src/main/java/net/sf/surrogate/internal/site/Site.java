package net.sf.surrogate.internal.site;

import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import net.sf.surrogate.internal.member.Generics;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MemberKeys;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.CallLog;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.reflect.CodeSignature;
import org.jspecify.annotations.Nullable;

/** A place from which a call can reach a mock: a gate, or a join point of a hand-written pointcut. */
public final class Site implements CallLog.Source {
    public enum Kind {
        EXECUTION,
        CALL,
        SUPER_CALL
    }

    private static final Object[] NO_ARGUMENTS = {};

    /** Null for a gate. */
    final JoinPoint.@Nullable StaticPart part;

    final boolean suspends;

    private final Kind kind;
    private final Callee callee;
    private final Class<?> within;
    private final boolean atPointcut;
    private final CallKey key;
    private final boolean hasReceiver;
    private final boolean inOtherLoader;

    private int ignoredArguments;

    /** The last member that this site was found to run for any receiver of its type, held weakly. */
    private @Nullable WeakReference<MockedMember> known;

    private Site(Kind kind, Callee callee, Class<?> within, boolean atPointcut, JoinPoint.@Nullable StaticPart part) {
        this.kind = kind;
        this.callee = callee;
        this.within = within;
        this.atPointcut = atPointcut;
        this.part = part;
        hasReceiver = !callee.isStatic && !callee.isConstructor();
        inOtherLoader = within.getClassLoader() != Site.class.getClassLoader();
        suspends = Coroutines.isSuspending(callee);
        key = CallKey.of(MemberKeys.of(
                hasReceiver ? callee.owner : declarer(), callee.name, callee.parameterTypes, hasReceiver));
    }

    static Site ofJoinPoint(JoinPoint.StaticPart part) {
        return new Site(
                part.getKind().endsWith("execution") ? Kind.EXECUTION : Kind.CALL,
                Callee.of((CodeSignature) part.getSignature()),
                part.getSourceLocation().getWithinType(),
                true,
                part);
    }

    /** The type is that of the member's descriptor, and so void for a constructor. */
    public static Site ofGate(
            Kind kind,
            Class<?> owner,
            String name,
            MethodType type,
            boolean isStatic,
            Class<?> within,
            boolean atPointcut) {
        Class<?> result = name.equals(MockedMember.CONSTRUCTOR) ? owner : type.returnType();
        return new Site(
                kind, new Callee(owner, name, type.parameterArray(), result, isStatic), within, atPointcut, null);
    }

    /** For a gate whose call takes more than the member does. To be said before the site is used. */
    public void ignoreLastArguments(int count) {
        ignoredArguments = count;
    }

    /** The class that declares the member. */
    public Class<?> declarer() {
        Method method = kind == Kind.EXECUTION || callee.isConstructor() ? null : resolvedMethod();
        return method == null ? callee.owner : method.getDeclaringClass();
    }

    private @Nullable Method resolvedMethod() {
        try {
            return callee.method();
        } catch (LinkageError missingOptionalDependency) {
            return null;
        }
    }

    /** A quick test that rules out most of a large group's mocks. */
    @SuppressWarnings("ReferenceEquality")
    public boolean mayServe(CallKey wanted) {
        return key == wanted;
    }

    /** Whether running this site on the receiver is a call of the member. */
    public boolean runs(MockedMember member, @Nullable Object receiver) {
        if (hasReceiver && !member.type().isInstance(receiver)) {
            return false;
        }
        WeakReference<MockedMember> last = known;
        if (last != null && last.refersTo(member)) {
            return true;
        }
        Executable wanted = member.executable();
        if (!callee.name.equals(member.name())
                || hasReceiver != member.hasReceiver()
                || callee.parameterTypes.length != wanted.getParameterCount()) {
            return false;
        }
        boolean sameErasure = Arrays.equals(callee.parameterTypes, wanted.getParameterTypes());
        boolean runs = sameErasure && declarer() == wanted.getDeclaringClass();
        if (!runs && receiver != null && wanted instanceof Method method) {
            runs = overrides(method, sameErasure, receiver.getClass());
        }
        if (runs && sameErasure) {
            known = new WeakReference<>(member);
        }
        return runs;
    }

    /** For a site that {@link #runs} the member: whether it runs the member's own body, and no override of it. */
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

    /** Whether this site's method and the wanted one are one virtual method in the receiver's class. */
    private boolean overrides(Method wanted, boolean sameErasure, Class<?> receiverType) {
        Class<?> wantedIn = wanted.getDeclaringClass();
        if (kind != Kind.CALL && declarer().isAssignableFrom(wantedIn)) {
            // The body that the wanted method overrides, reached through super, is another member.
            return false;
        }
        Method own = resolvedMethod();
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
                        && method.getDeclaringClass().getPackageName().equals(other.getPackageName()));
    }

    /**
     * The state ends in the receiver where there is one and the arguments. AspectJ's closure may add the join point.
     */
    private int firstArgumentIn(@Nullable Object[] state) {
        int end = state.length - ignoredArguments;
        if (part != null && end > 0 && state[end - 1] instanceof JoinPoint point && point.getStaticPart() == part) {
            end--;
        }
        return end - callee.parameterTypes.length;
    }

    @Override
    public @Nullable Object receiverIn(@Nullable Object[] state) {
        return hasReceiver ? state[firstArgumentIn(state) - 1] : null;
    }

    @Override
    public @Nullable Object[] argumentsIn(@Nullable Object[] state) {
        int first = firstArgumentIn(state);
        int count = callee.parameterTypes.length;
        if (part == null && count == state.length) {
            return state;
        }
        return count == 0 ? NO_ARGUMENTS : Arrays.copyOfRange(state, first, first + count);
    }

    @Override
    public @Nullable Object argumentIn(@Nullable Object[] state, int index) {
        return state[firstArgumentIn(state) + index];
    }

    /** Whether its calls may be kept as they arrive, which holds on to its class, and be taken without a look. */
    public boolean allowsRepeats() {
        return !inOtherLoader && !suspends;
    }

    public CallKey key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the woven class has another loader than Surrogate. */
    public boolean isInOtherLoader() {
        return inOtherLoader;
    }

    public boolean isGate() {
        return part == null;
    }

    /** Whether mock objects follow the classic rule here. */
    public boolean isAtPointcut() {
        return atPointcut;
    }

    /** The declared return type, or the class of a constructor. */
    public Class<?> resultType() {
        return callee.resultType;
    }

    /** The class that was woven. */
    public Class<?> within() {
        return within;
    }

    @Override
    public String toString() {
        return part != null ? part.toString() : (kind == Kind.EXECUTION ? "execution(" : "call(") + callee + ")";
    }
}
