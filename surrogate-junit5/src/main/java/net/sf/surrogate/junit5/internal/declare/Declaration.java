package net.sf.surrogate.junit5.internal.declare;

import java.util.List;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.TimeSources;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.time.MockedTime;
import net.sf.surrogate.internal.time.TimeGates;
import net.sf.surrogate.internal.time.TimeSetting;

/** What the annotation on one field or parameter asks for. {@link Annotations} reads each kind. */
public sealed interface Declaration {

    /** Returns the label that starts every message about it, such as "@MockMethodOf field ClockTest.clock". */
    String label();

    /** Returns the members whose calls it changes. */
    List<MockedMember> members();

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
            return Facades.newGroup(type, scope.declared().declareGroup(members));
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
     * The declaration of a {@code @SurrogateMock} field, whose object the user supplies.
     *
     * @param types those that the annotation names, if any
     */
    record OfObject(String label, List<Class<?>> types, List<MockedMember> members) implements Declaration {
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
