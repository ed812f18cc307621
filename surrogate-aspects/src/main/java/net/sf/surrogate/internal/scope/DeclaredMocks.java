package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Standing;

/**
 * The mocks that a test or a class declares, one for each member. Unlike those added by hand they survive the manager's
 * {@code reset()}, and a class's are passed on to its tests. The caller checks that a member is woven.
 */
public final class DeclaredMocks {
    private final Scope scope;

    /**
     * The live mocks, and those that are reserved for a member should it be declared. The scope's monitor guards it.
     */
    private final Map<MockedMember, LiveMock> known = new HashMap<>();

    DeclaredMocks(Scope scope) {
        this.scope = scope;
    }

    /** Tells whether the member has a live mock, whether it was declared or added by hand. */
    public boolean has(MockedMember member) {
        return scope.liveMockOf(member) != null;
    }

    /** Returns the member's declared mock, which is made and goes live now if there is none. */
    public Mock declare(MockedMember member) {
        return declare(Lists.of(member), Standing.DECLARED).get(0);
    }

    /**
     * Makes a mock live for a member that has none. It answers only what its rules match, until the member is declared
     * in another way.
     */
    public Mock watch(MockedMember member) {
        return declare(Lists.of(member), Standing.WATCHED).get(0);
    }

    /** Returns the member's {@linkplain Standing#RECORDING recording} mock, which is made and goes live if there is none. */
    public Mock recorderOf(MockedMember member) {
        synchronized (scope) {
            for (Mock mock : scope.mocks()) {
                if (mock.standing() == Standing.RECORDING && mock.member().equals(member)) {
                    return mock;
                }
            }
            Mock mock = Facades.newMock(member);
            mock.setStanding(Standing.RECORDING);
            scope.addAll(Lists.of(LiveMock.declared(mock, false)), Lists.of());
            return mock;
        }
    }

    /** Declares the members of a group, whose mocks stand aside while their type initialises. */
    public List<Mock> declareGroup(List<MockedMember> members) {
        return declare(members, Standing.IN_GROUP);
    }

    private List<Mock> declare(List<MockedMember> members, Standing standing) {
        boolean group = standing == Standing.IN_GROUP;
        List<LiveMock> declared = new ArrayList<>();
        List<Mock> mocks = new ArrayList<>();
        synchronized (scope) {
            for (MockedMember member : members) {
                declared.add(liveMockFor(member, group));
            }
            scope.addAll(declared, Lists.of());
            for (LiveMock live : declared) {
                Mock mock = live.mock();
                if (!group || mock.standing() != Standing.DECLARED) {
                    mock.setStanding(standing);
                }
                known.put(mock.member(), live);
                mocks.add(mock);
            }
        }
        return mocks;
    }

    private LiveMock liveMockFor(MockedMember member, boolean group) {
        LiveMock live = known.get(member);
        if (live == null) {
            return LiveMock.declared(Facades.newMock(member), group);
        }
        return live.onlyInGroup && !group ? LiveMock.declared(live.mock(), false) : live;
    }

    /** Returns the declared mocks that are live, and those of the mock objects. */
    public List<Mock> mocks() {
        List<Mock> mocks = scope.mockObjects().mocks();
        for (LiveMock live : scope.liveMocks()) {
            if (live.declared) {
                mocks.add(live.mock());
            }
        }
        return mocks;
    }

    /** Makes another scope's declared mocks, its declared replacements and its substitutes live here too. */
    public void inherit(DeclaredMocks outer) {
        List<LiveMock> mocks = new ArrayList<>();
        for (LiveMock live : outer.scope.liveMocks()) {
            if (live.declared) {
                mocks.add(live);
            }
        }
        List<Replacement> objects = new ArrayList<>();
        for (Replacement object : outer.scope.replacements()) {
            if (object.declared()) {
                objects.add(0, object);
            }
        }
        scope.addAll(mocks, objects);
        scope.substitutes().inherit(outer.scope.substitutes());
        outer.scope.mockObjects().copier().accept(scope.mockObjects());
        reserve(outer);
    }

    /** Makes a later declaration of a member yield the mock that another scope has for it. */
    public void reserve(DeclaredMocks other) {
        scope.substitutes().reserve(other.scope.substitutes());
        scope.mockObjects().reserve(other.scope.mockObjects());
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
