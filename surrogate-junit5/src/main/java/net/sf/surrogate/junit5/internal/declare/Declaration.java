package net.sf.surrogate.junit5.internal.declare;

import java.util.List;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.TimeSources;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.objects.MockObjects;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.time.MockedTime;
import net.sf.surrogate.internal.time.TimeGates;
import net.sf.surrogate.internal.time.TimeSetting;
import org.jspecify.annotations.Nullable;

/** What the annotation on one field or parameter asks for. {@link Annotations} reads each kind. */
public sealed interface Declaration {

    /** Returns the label that starts every message about it, such as "@MockMethodOf field ClockTest.clock". */
    String label();

    /** Returns the members whose calls it changes. */
    List<MockedMember> members();

    /** Returns what gives the variable its value, or null if the user does. */
    @Nullable
    Injected injected();

    default void requireWoven() {
        try {
            Guard.requireWoven(members());
        } catch (RuntimeException | LinkageError refusal) {
            throw Annotations.labelled(label(), refusal);
        }
    }

    /** A declaration whose field or parameter gets its value from Surrogate. */
    sealed interface Injected extends Declaration {
        /** Makes its mocks live in the scope, unless they are, and returns the value. */
        Object declareIn(Scope scope);

        @Override
        default Injected injected() {
            return this;
        }
    }

    /**
     * The declaration of a {@code @MockObject}.
     *
     * @param place names the variable, as in "field ShopTest.till"
     */
    record OfMockObject(String place, Class<?> type) implements Injected {
        @Override
        public String label() {
            return "@MockObject " + place;
        }

        @Override
        public List<MockedMember> members() {
            return Lists.of();
        }

        @Override
        public Object declareIn(Scope scope) {
            String variable = place.startsWith("field ") ? place.substring(place.lastIndexOf('.') + 1) : "in " + place;
            try {
                return scope.mockObjects().declare(Lists.of(place, type), () -> MockObjects.makeFor(variable, type));
            } catch (RuntimeException | LinkageError refusal) {
                throw Annotations.labelled(label(), refusal);
            }
        }
    }

    record OfMember(String label, MockedMember member) implements Injected {
        @Override
        public List<MockedMember> members() {
            return Lists.of(member);
        }

        @Override
        public Object declareIn(Scope scope) {
            Mock mock = scope.declared().declare(member);
            mock.heldIn(label);
            return mock.facade();
        }
    }

    record OfGroup(String label, Class<?> type, List<MockedMember> members) implements Injected {
        @Override
        public Object declareIn(Scope scope) {
            return Facades.newGroup(
                    "The group of " + Values.nameOf(type),
                    type,
                    scope.declared().declareGroup(members));
        }
    }

    record OfTime(TimeSetting setting) implements Injected {
        @Override
        public String label() {
            return setting.label();
        }

        @Override
        public List<MockedMember> members() {
            return TimeSources.unconditional();
        }

        @Override
        public void requireWoven() {
            try {
                TimeGates.request(setting.skipsSleeps()).run();
            } catch (IllegalStateException refusal) {
                throw Annotations.labelled(label(), refusal);
            }
        }

        @Override
        public Object declareIn(Scope scope) {
            return MockedTime.declareIn(scope, setting);
        }
    }

    /**
     * The declaration of a {@code @SurrogateMock} field, whose object the user supplies unless it is a {@code @MockObject} too.
     *
     * @param types those that the annotation names, if any
     */
    record OfObject(
            String label,
            List<Class<?>> types,
            List<MockedMember> members,
            @Nullable Injected injected) implements Declaration {
        /**
         * Refuses members that are not woven. With a hand-written pointcut one woven member is enough, since a
         * replacement also applies wherever it fits there.
         */
        @Override
        public void requireWoven() {
            if (!Guard.hasPointcut() || members.stream().allMatch(member -> Guard.obstacleTo(member) != null)) {
                Declaration.super.requireWoven();
            }
        }
    }
}
