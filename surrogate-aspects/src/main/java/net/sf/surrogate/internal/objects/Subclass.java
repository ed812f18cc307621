package net.sf.surrogate.internal.objects;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import net.sf.surrogate.internal.call.GatedMember;
import net.sf.surrogate.internal.call.StandIn;
import net.sf.surrogate.internal.gate.ClassDefiner;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.ObjectMocks;
import net.sf.surrogate.internal.site.Callee;
import net.sf.surrogate.internal.site.Site;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.weave.LoadTimeWeaver;
import net.sf.surrogate.internal.weave.WeavingSession;
import org.jspecify.annotations.Nullable;

/** The generated subclass of one type's mock objects. Each of its methods hands its call to this, and so to the stand-in. */
final class Subclass implements BiFunction<Integer, Object[], @Nullable Object> {
    /** What the subclass's name adds to its base's. A random number follows, since a JVM may hold several copies of Surrogate. */
    private static final String SUFFIX = "$$SurrogateObject";

    private final ObjectType type;
    private final Class<?> generated;
    private final MethodHandles.Lookup lookup;
    private final AtomicReferenceArray<@Nullable Overriding> overrides;

    private Subclass(ObjectType type, Class<?> generated) {
        this.type = type;
        this.generated = generated;
        overrides = new AtomicReferenceArray<>(type.methods().size());
        lookup = connect();
    }

    /** Hands this to the generated class, which that initialises, and returns the class's own lookup. */
    private MethodHandles.Lookup connect() {
        try {
            Method connect = generated.getDeclaredMethod(SubclassWriter.CONNECT, BiFunction.class);
            if (!Backports.tryToOpen(connect)) {
                definerFor(type.base()).open(connect);
            }
            return (MethodHandles.Lookup) connect.invoke(null, this);
        } catch (ReflectiveOperationException failure) {
            throw Failures.unwrapped(failure);
        }
    }

    /** Generates the type's subclass, and initialises it. */
    static Class<?> of(ObjectType type) {
        Class<?> base = type.base();
        String name = base.getName()
                + SUFFIX
                + Integer.toHexString(ThreadLocalRandom.current().nextInt());
        Class<?> generated;
        try {
            if (Hierarchy.isJdk(base)) {
                // Only the JDK may define a class in one of its packages.
                String outside = "surrogate." + name;
                generated = new OwnLoader(base.getClassLoader()).define(outside, SubclassWriter.write(outside, type));
            } else {
                generated = defineBeside(base, name, SubclassWriter.write(name, type));
            }
        } catch (IncompatibleClassChangeError | VerifyError refused) {
            throw Failures.badState(
                    "There can be no mock object of " + Values.nameOf(base)
                            + ", because the JVM refuses a subclass of it (" + refused
                            + "). Name one of its supertypes.",
                    refused);
        }
        return new Subclass(type, generated).generated;
    }

    /** Defines the subclass in its base's package, so that it can override methods that only that package sees. */
    private static Class<?> defineBeside(Class<?> base, String name, byte[] bytes) {
        try {
            return Jdk.RUNNING.defineInPackageOf(base, bytes);
        } catch (ReflectiveOperationException inClosedModule) {
            return definerFor(base).define(base.getClassLoader(), name, bytes, base.getProtectionDomain());
        }
    }

    /** Returns the agent's way into a module that does not open the class's package. */
    private static ClassDefiner definerFor(Class<?> base) {
        LoadTimeWeaver weaver = WeavingSession.get().startWeaver();
        if (weaver == null) {
            throw Failures.badState("There can be no mock object of " + Values.nameOf(base)
                    + ", because its module does not open the package, and "
                    + WeavingSession.get().failure());
        }
        return weaver.definer();
    }

    /** Passes a call of the method with this index to the stand-in. The operands start with the receiver. */
    @Override
    public @Nullable Object apply(Integer index, Object[] operands) {
        if (ObjectMocks.of(operands[0]) == null) {
            // It is a copy that serialisation or the real clone() has made, and belongs to no test.
            ObjectMocks.register(
                    operands[0], type, () -> "<copy of a mock " + Values.nameOf(type.base()) + ">", Lists.of());
        }
        Overriding override = overrides.get(index);
        if (override == null) {
            override = new Overriding(type.methods().get(index));
            overrides.set(index, override);
        }
        return new StandIn(override, CurrentScope.get()).apply(operands);
    }

    /** One method of the subclass. Its real code is the body that it overrides. */
    private final class Overriding implements GatedMember {
        private final Method method;
        private final MethodType signature;
        private final Site site;
        private volatile @Nullable MethodHandle real;

        Overriding(Method method) {
            this.method = method;
            signature = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
            site = Site.ofGate(
                    Site.Kind.EXECUTION, Callee.of(generated, method.getName(), signature, false), generated, false);
        }

        @Override
        public Site site() {
            return site;
        }

        @Override
        public MethodHandle real() throws ReflectiveOperationException {
            if (Modifier.isAbstract(method.getModifiers())) {
                throw new AbstractMethodError(method.toString());
            }
            MethodHandle spread = real;
            if (spread == null) {
                Class<?> owner = method.getDeclaringClass() == Object.class ? generated.getSuperclass() : type.base();
                spread = StandIn.spread(lookup.findSpecial(owner, method.getName(), signature, generated)
                        .asFixedArity());
                real = spread;
            }
            return spread;
        }

        @Override
        public int bodyGate() {
            return NO_GATE;
        }
    }

    private static final class OwnLoader extends ClassLoader {
        OwnLoader(@Nullable ClassLoader parent) {
            super(parent);
        }

        Class<?> define(String name, byte[] bytes) {
            return defineClass(name, bytes, 0, bytes.length);
        }
    }
}
