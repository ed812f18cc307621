package net.sf.surrogate.internal.objects;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.ObjectMocks;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.weave.gates.WeavingFailures;
import org.jspecify.annotations.Nullable;
import org.objenesis.ObjenesisStd;
import org.objenesis.instantiator.ObjectInstantiator;

/** Makes the mock objects of one type. All that can be is worked out once, so a later object generates no class. */
public final class MockObjects {
    private static final ClassValue<MockObjects> OF_TYPE = new ClassValue<>() {
        @Override
        protected MockObjects computeValue(Class<?> type) {
            return new MockObjects(type);
        }
    };

    private final Class<?> named;
    private final ObjectType type;
    private final List<CallKey> gatedKeys;
    private final AtomicInteger unnamed = new AtomicInteger();
    private volatile @Nullable ObjectInstantiator<?> instantiator;

    private MockObjects(Class<?> named) {
        this.named = named;
        type = ObjectType.of(named);
        gatedKeys = type.gated().stream().map(CallKey::of).distinct().collect(Collectors.toList());
    }

    /** Makes an object that belongs to the scope. It is named after its type, with a number. */
    public static Object makeIn(Scope scope, Class<?> type) {
        if (scope == Scope.OUTSIDE_TESTS) {
            throw Failures.badState(
                    "No test that uses Surrogate is running on this thread, so nothing would verify the mock object."
                            + " Make it in a test or its set-up, or put @MockObject on the field. The class needs @Surrogate, or in JUnit 4 a SurrogateRule.");
        }
        MockObjects maker = OF_TYPE.get(type);
        int number = maker.unnamed.incrementAndGet();
        Object object = maker.make(() -> "<mock " + Values.nameOf(type) + " " + number + ">");
        scope.mockObjects().hold(object);
        return object;
    }

    /** Makes an object for a variable, which no scope holds yet. */
    public static Object makeFor(String variable, Class<?> type) {
        return OF_TYPE.get(type).make(() -> "<mock " + Values.nameOf(type) + " " + variable + ">");
    }

    private Object make(Supplier<String> name) {
        try {
            Object object = instantiator().newInstance();
            ObjectMocks.register(object, type, name, gatedKeys);
            return object;
        } catch (ExceptionInInitializerError | NoClassDefFoundError failure) {
            throw Failures.badState(
                    "There can be no mock object of " + Values.nameOf(named)
                            + ", because the class cannot be initialised ("
                            + Backports.orElse(failure.getCause(), failure)
                            + "). Skip its static initialiser with @SuppressStaticInit, or mock what that calls.",
                    failure);
        }
    }

    private ObjectInstantiator<?> instantiator() {
        ObjectInstantiator<?> known = instantiator;
        if (known == null) {
            requireGates(type);
            Class<?> made = type.hasSubclass() ? Subclass.of(type) : type.base();
            Classes.initialise(made);
            known = new ObjenesisStd(false).getInstantiatorOf(made);
            instantiator = known;
        }
        return known;
    }

    /**
     * Has the gates put in that the type's objects need, or throws why that cannot be done. It lets pass what no gate can
     * serve: a Kotlin inline function, and the JDK's {@code equals}, {@code hashCode} and {@code toString} where a running
     * method calls them. A stub of one of those is still refused.
     */
    public static void requireGates(ObjectType type) {
        List<MockedMember> gated = type.gated();
        Guard.gateTogether(gated);
        for (MockedMember member : gated) {
            String obstacle = Guard.obstacleTo(member);
            boolean isBestEffort = ObjectType.isOfEveryObject(member.executable())
                    && Hierarchy.isJdk(member.executable().getDeclaringClass());
            if (obstacle != null && !isBestEffort && !obstacle.equals(WeavingFailures.INLINED)) {
                throw Failures.badState("A mock object of " + Values.nameOf(type.base()) + " cannot take effect for "
                        + member + ", which no subclass can override: " + obstacle);
            }
        }
    }
}
