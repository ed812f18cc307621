package net.sf.surrogate.internal.site;

import java.lang.ref.WeakReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import net.sf.surrogate.internal.member.Generics;
import net.sf.surrogate.internal.member.MockedMember;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.reflect.CodeSignature;
import org.jspecify.annotations.Nullable;

/** One woven join point: the execution of a member, or a call of it. */
public final class Site {
    public enum Kind {
        EXECUTION,
        CALL,
        SUPER_CALL
    }

    final JoinPoint.StaticPart part;
    private final Kind kind;
    private final boolean bridge;
    private final Callee callee;
    private final LiveMockCount count;
    private final boolean hasReceiver;
    private final boolean suspends;
    private final boolean inOtherLoader;

    /** The last member that this site was found to run for any receiver of its type, held weakly. */
    private @Nullable WeakReference<MockedMember> known;

    Site(JoinPoint.StaticPart part) {
        this.part = part;
        Callee advised = Callee.of((CodeSignature) part.getSignature());
        BridgeName bridged = BridgeName.decode(advised.name);
        bridge = bridged != null;
        if (bridged == null) {
            kind = part.getKind().endsWith("execution") ? Kind.EXECUTION : Kind.CALL;
            callee = advised;
        } else {
            kind = bridged.form() == BridgeName.Form.SUPER ? Kind.SUPER_CALL : Kind.CALL;
            callee = calleeOrBridge(bridged, advised);
        }
        hasReceiver = !callee.isStatic && !callee.isConstructor();
        inOtherLoader = within().getClassLoader() != Site.class.getClassLoader();
        suspends = Coroutines.isSuspending(callee);
        count = callee.isConstructor()
                ? LiveMockCount.ofConstructors(callee.owner)
                : LiveMockCount.ofMethod(
                        callee.isStatic ? declarer() : null, callee.name, callee.parameterTypes.length);
    }

    /** Where the called class is missing, the real call is left to say so. */
    private static Callee calleeOrBridge(BridgeName bridged, Callee advised) {
        try {
            return Callee.behind(bridged, advised);
        } catch (ClassNotFoundException | LinkageError missing) {
            return advised;
        }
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

    public boolean isMockedAnywhere() {
        return count.exists() || LiveMockCount.EVERYWHERE.exists();
    }

    /** A quick test that rules out most of a large group's mocks. */
    @SuppressWarnings("ReferenceEquality")
    public boolean mayServe(LiveMockCount wanted) {
        return count == wanted;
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

    /** AspectJ's closure state is: this and the target where they exist, the arguments, and perhaps the join point. */
    private int firstArgumentIn(@Nullable Object[] state) {
        int last = state.length - 1;
        boolean endsInJoinPoint = last >= 0 && state[last] instanceof JoinPoint point && point.getStaticPart() == part;
        return (endsInJoinPoint ? last : state.length) - callee.parameterTypes.length;
    }

    public @Nullable Object receiverIn(@Nullable Object[] state) {
        return hasReceiver ? state[firstArgumentIn(state) - 1] : null;
    }

    /** The arguments as written in the source. The result may be the state itself, and is not to be changed. */
    public @Nullable Object[] argumentsIn(@Nullable Object[] state, MockedMember member) {
        int count = callee.parameterTypes.length - member.hiddenParameters();
        if (count == state.length) {
            return state;
        }
        int first = firstArgumentIn(state) + member.hiddenParameters();
        return Arrays.copyOfRange(state, first, first + count);
    }

    /** Whether this is the rest of a Kotlin suspend function's earlier call. */
    public boolean isResumedBy(@Nullable Object[] state) {
        return suspends && Coroutines.isResuming(state[firstArgumentIn(state) + callee.parameterTypes.length - 1]);
    }

    public LiveMockCount count() {
        return count;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the woven class has another loader than Surrogate. */
    public boolean isInOtherLoader() {
        return inOtherLoader;
    }

    public boolean isBridge() {
        return bridge;
    }

    /** The declared return type, or the class of a constructor. */
    public Class<?> resultType() {
        return callee.resultType;
    }

    /** The class that was woven. */
    public Class<?> within() {
        return part.getSourceLocation().getWithinType();
    }

    public int line() {
        return part.getSourceLocation().getLine();
    }

    @Override
    public String toString() {
        return bridge ? "call(" + callee + ")" : part.toString();
    }
}
