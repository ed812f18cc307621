package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.site.LiveMockCount;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** The mocks of one test, of one class's static phases, or of the JVM outside the extension. */
public final class Scope {
    private static final LiveMock[] NO_MOCKS = {};

    private final boolean exclusive;
    private final boolean strict;
    private final @Nullable Ledger ledger;

    /** A mock of a subtype stands before one of its supertype, and otherwise the newest first. */
    private volatile LiveMock[] mocks = NO_MOCKS;

    private volatile List<MockObject> objects = List.of();
    private volatile @Nullable Watch watch;
    private volatile boolean closed;
    private List<LiveMockCount> counts = List.of();

    /** Members that are not mocked yet, and whom to tell when one of them runs. */
    public record Watch(List<MockedMember> members, BiConsumer<MockedMember, Site> listener) {}

    /** An exclusive scope reaches every thread while it runs. */
    public Scope(boolean exclusive, boolean strict) {
        this(exclusive, strict, new Ledger());
    }

    /** Without a ledger nothing is kept for verification. */
    Scope(boolean exclusive, boolean strict, @Nullable Ledger ledger) {
        this.exclusive = exclusive;
        this.strict = strict;
        this.ledger = ledger;
    }

    public synchronized void addAll(Collection<LiveMock> added, Collection<MockObject> addedObjects) {
        if (closed) {
            throw Failures.badState("This thread works for a test that has ended, so it cannot add a mock."
                    + " Make the test wait for the thread.");
        }
        if (added.isEmpty() && addedObjects.isEmpty()) {
            return;
        }
        List<LiveMock> all = new ArrayList<>(List.of(mocks));
        for (LiveMock live : added) {
            insert(live, all);
        }
        List<MockObject> allObjects = new ArrayList<>(objects);
        allObjects.addAll(addedObjects);
        replace(all, allObjects);
    }

    /** A mock added by hand takes the place of an earlier one of its member. */
    private void insert(LiveMock live, List<LiveMock> all) {
        MockedMember member = live.mock().member();
        for (LiveMock other : all) {
            if (other.mock() == live.mock()) {
                return;
            }
            if (other.annotated && other.mock().member().equals(member)) {
                throw Failures.badState(member + " already has an annotated mock in this test."
                        + " Stub that one, or remove its annotation.");
            }
        }
        all.removeIf(other -> other.mock().member().equals(member));
        int position = all.size();
        while (position > 0 && !isSubtype(all.get(position - 1).mock().member().type(), member.type())) {
            position--;
        }
        all.add(position, live);
        if (ledger != null) {
            ledger.noteRegistered(live.mock());
        }
    }

    private static boolean isSubtype(Class<?> type, Class<?> of) {
        return type != of && of.isAssignableFrom(type);
    }

    synchronized boolean removeIf(Predicate<LiveMock> mockGoes, Predicate<MockObject> objectGoes) {
        List<LiveMock> keptMocks = new ArrayList<>(List.of(mocks));
        List<MockObject> keptObjects = new ArrayList<>(objects);
        boolean anyMock = keptMocks.removeIf(mockGoes);
        boolean anyObject = keptObjects.removeIf(objectGoes);
        replace(keptMocks, keptObjects);
        return anyMock || anyObject;
    }

    private void replace(List<LiveMock> newMocks, List<MockObject> newObjects) {
        if (Trace.isOn()) {
            Trace.changes(List.of(mocks), newMocks, LiveMock::facade);
            Trace.changes(objects, newObjects, object -> object.value().get());
        }
        mocks = newMocks.toArray(NO_MOCKS);
        objects = newObjects;
        updateCounts();
    }

    public synchronized void watch(Watch watched) {
        watch = watched;
        updateCounts();
    }

    /** Adds before it subtracts, so that no site sees a gap. */
    private void updateCounts() {
        List<LiveMockCount> now = new ArrayList<>();
        for (LiveMock live : mocks) {
            now.add(live.count);
        }
        for (MockObject object : objects) {
            now.addAll(object.counts());
        }
        Watch watched = watch;
        if (watched != null) {
            for (MockedMember member : watched.members()) {
                now.add(LiveMockCount.of(member));
            }
        }
        LiveMockCount.addToAll(now, 1);
        LiveMockCount.addToAll(counts, -1);
        counts = now;
    }

    /** An action that gives another scope this one's present mocks, and what it has to answer for. */
    public synchronized Consumer<Scope> copier() {
        if (mocks.length == 0 && objects.isEmpty() && ledger().isEmpty()) {
            return other -> {};
        }
        List<LiveMock> mocksNow = List.of(mocks);
        List<MockObject> objectsNow = objects;
        Consumer<Ledger> entries = ledger().copier();
        return other -> {
            other.addAll(mocksNow, objectsNow);
            entries.accept(other.ledger());
        };
    }

    /** Lets go of everything, since a thread that outlives the test may still hold this scope. */
    public synchronized void close() {
        closed = true;
        watch = null;
        replace(List.of(), List.of());
        ledger().clear();
    }

    /** The mock that takes this call. */
    public @Nullable LiveMock mockFor(Site site, @Nullable Object receiver, boolean anyReceiver) {
        for (LiveMock live : mocks) {
            Mock mock = live.mock();
            if (site.mayServe(live.count)
                    && site.runs(mock.member(), receiver)
                    && (anyReceiver || receiver == null || mock.covers(receiver))
                    && !live.standsAsideAt(site)) {
                return live;
            }
        }
        return null;
    }

    /** The first mock object that stands in for this site's result. */
    public @Nullable Object objectFor(Site site, @Nullable Object receiver, boolean handWritten) {
        for (MockObject object : objects) {
            Object value = object.valueFor(site, receiver, handWritten);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /**
     * Whether a call that has this count may be this scope's business. A gate asks it before anything else of the call
     * is known.
     *
     * @param receiver null where there is none, or it is not known yet
     */
    public boolean mayTake(LiveMockCount count, @Nullable Object receiver) {
        for (LiveMock live : mocks) {
            if (live.count == count
                    && (receiver == null
                            || live.mock().covers(receiver)
                                    && live.mock().member().type().isInstance(receiver))) {
                return true;
            }
        }
        Watch watched = watch;
        for (MockObject object : objects) {
            if (firstOf(object.replaced(), count, receiver) != null) {
                return true;
            }
        }
        return watched != null && firstOf(watched.members(), count, receiver) != null;
    }

    public boolean hasMockObjects() {
        return !objects.isEmpty();
    }

    /** The member that this scope mocks and such a call may run. */
    @Nullable
    MockedMember mockedAs(LiveMockCount count, @Nullable Object receiver) {
        List<MockedMember> members = new ArrayList<>();
        for (LiveMock live : mocks) {
            members.add(live.mock().member());
        }
        objects.forEach(object -> members.addAll(object.replaced()));
        return firstOf(members, count, receiver);
    }

    private static @Nullable MockedMember firstOf(
            List<MockedMember> members, LiveMockCount count, @Nullable Object receiver) {
        for (MockedMember member : members) {
            if (LiveMockCount.of(member) == count
                    && (receiver == null || member.type().isInstance(receiver))) {
                return member;
            }
        }
        return null;
    }

    public void noteRealCall(Site site, @Nullable Object receiver) {
        Watch watched = watch;
        if (watched != null) {
            watched.members().stream()
                    .filter(member -> site.runs(member, receiver))
                    .forEach(member -> watched.listener().accept(member, site));
        }
    }

    public void noteStubbed(Mock mock) {
        if (ledger != null && !closed) {
            ledger.noteStubbed(mock);
        }
    }

    public Ledger ledger() {
        return Objects.requireNonNull(ledger);
    }

    public boolean isStrict() {
        return strict;
    }

    public boolean isExclusive() {
        return exclusive;
    }

    public boolean isClosed() {
        return closed;
    }
}
