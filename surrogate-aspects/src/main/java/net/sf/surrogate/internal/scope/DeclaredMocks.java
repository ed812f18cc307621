package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Facade;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Models;
import org.jspecify.annotations.Nullable;

/**
 * The mocks that a test or a class declares, one for each member. Unlike those added by hand they survive the manager's
 * {@code reset()}, and a class's are passed on to its tests. The caller checks that a member is woven.
 */
public final class DeclaredMocks {
    private final Scope scope;

    /** The live ones, and those that are reserved for a member should it be declared. The scope's monitor guards it. */
    private final Map<MockedMember, LiveMock> known = new HashMap<>();

    DeclaredMocks(Scope scope) {
        this.scope = scope;
    }

    /** The member's live mock, whether it was declared or added by hand. */
    public @Nullable Facade<Mock> find(MockedMember member) {
        LiveMock live = scope.liveMockOf(member);
        return live == null ? null : live.facade();
    }

    /** The member's declared mock, which is made and goes live now if there is none. */
    public Facade<Mock> declare(MockedMember member, Function<MockedMember, ? extends Facade<Mock>> factory) {
        return declare(List.of(member), false, factory).get(0);
    }

    /** The same for a member that has no mock, and whose calls stay real until it is declared in another way. */
    public Facade<Mock> watch(MockedMember member, Function<MockedMember, ? extends Facade<Mock>> factory) {
        synchronized (scope) {
            Facade<Mock> mock = declare(member, factory);
            Models.of(mock).setStaysReal(true);
            return mock;
        }
    }

    /** The same for a group, whose mocks stand aside while their type initialises. */
    public List<Facade<Mock>> declareGroup(
            List<MockedMember> members, Function<MockedMember, ? extends Facade<Mock>> factory) {
        return declare(members, true, factory);
    }

    private List<Facade<Mock>> declare(
            List<MockedMember> members, boolean group, Function<MockedMember, ? extends Facade<Mock>> factory) {
        List<Facade<Mock>> facades = new ArrayList<>();
        List<LiveMock> mocks = new ArrayList<>();
        synchronized (scope) {
            for (MockedMember member : members) {
                LiveMock live = known.get(member);
                if (live == null || (live.onlyInGroup && !group)) {
                    live = LiveMock.declared(live == null ? factory.apply(member) : live.facade(), group);
                }
                live.mock().setStaysReal(false);
                mocks.add(live);
                facades.add(live.facade());
            }
            if (members.size() > 1 || scope.liveMockOf(members.get(0)) != mocks.get(0)) {
                scope.addAll(mocks, List.of());
            }
            for (LiveMock live : mocks) {
                known.put(live.mock().member(), live);
            }
        }
        return facades;
    }

    /** Those that are live. */
    public List<Mock> mocks() {
        List<Mock> mocks = new ArrayList<>();
        for (LiveMock live : scope.liveMocks()) {
            if (live.declared) {
                mocks.add(live.mock());
            }
        }
        return mocks;
    }

    /** Whether an inner scope would inherit nothing. */
    public boolean isEmpty() {
        synchronized (scope) {
            return known.isEmpty()
                    && scope.liveMocks().isEmpty()
                    && !scope.hasMockObjects()
                    && scope.substitutes().isEmpty();
        }
    }

    /** Makes another scope's declared mocks and mock objects live here too. */
    public void inherit(DeclaredMocks outer) {
        List<LiveMock> mocks = new ArrayList<>();
        for (LiveMock live : outer.scope.liveMocks()) {
            if (live.declared) {
                mocks.add(live);
            }
        }
        List<MockObject> objects = new ArrayList<>();
        for (MockObject object : outer.scope.mockObjects()) {
            if (object.declared()) {
                objects.add(0, object);
            }
        }
        scope.addAll(mocks, objects);
        scope.substitutes().inherit(outer.scope.substitutes().all());
        reserve(outer);
    }

    /** Makes a later declaration of a member yield the mock that another scope has for it. */
    public void reserve(DeclaredMocks other) {
        scope.substitutes().reserve(other.scope.substitutes());
        List<LiveMock> theirs;
        synchronized (other.scope) {
            theirs = new ArrayList<>(other.known.values());
        }
        synchronized (scope) {
            for (LiveMock live : theirs) {
                known.putIfAbsent(live.mock().member(), live);
            }
        }
    }

    void clear() {
        known.clear();
    }
}
