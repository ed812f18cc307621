package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.LiveMockCounts;
import net.sf.surrogate.internal.site.Site;
import net.sf.surrogate.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/** The live mocks of one test, of one test class, or of the JVM outside all tests that use Surrogate. */
public final class Scope {

    /** The scope of the threads that work for no test. Nothing is declared in it, or kept for verification. */
    public static final Scope OUTSIDE_TESTS = new Scope(null, false);

    private final @Nullable MockUsage usage;
    private final @Nullable DeclaredMocks declared;
    private final Substitutes substitutes = new Substitutes();
    private final HeldObjects mockObjects = new HeldObjects(this);

    /** What opened the scope. It is null outside tests, and once the scope is closed. */
    private volatile @Nullable ScopeOwner owner;

    private final boolean plain;
    private volatile boolean exclusive;
    private volatile boolean strict;

    /** The live mocks. One of a subtype stands before one of its supertype, and otherwise the newest is first. */
    private volatile LiveMock[] mocks = {};

    /**
     * The replacements. The declared ones come first, from the newest, so that a nested class's wins. Those added by
     * hand follow, from the oldest.
     */
    private volatile List<Replacement> objects = Lists.of();

    private volatile @Nullable Watch watch;
    private volatile boolean closed;
    private volatile boolean startedThreads;
    private List<CallKey> keys = Lists.of();

    private Scope(@Nullable ScopeOwner owner, boolean plain) {
        this.plain = plain;
        this.owner = owner;
        usage = owner == null ? null : new MockUsage();
        declared = owner == null ? null : new DeclaredMocks(this);
    }

    /** Makes an empty scope, which no thread sees yet. */
    public static Scope of(ScopeOwner owner) {
        return new Scope(owner, false);
    }

    /** Makes the scope of a test that does not use Surrogate. Only the guard against I/O sees it; all else sees no test. */
    public static Scope plain(ScopeOwner owner) {
        return new Scope(owner, true);
    }

    public boolean isPlain() {
        return plain;
    }

    /** Sets the mode. An exclusive scope reaches every thread, from the next time that a runner enters it. */
    public void setMode(boolean exclusive, boolean strict) {
        this.exclusive = exclusive;
        this.strict = strict;
    }

    public synchronized void addAll(Collection<LiveMock> added, Collection<Replacement> addedObjects) {
        if (closed) {
            throw Failures.badState("This thread works for a test that has ended, so it cannot add a mock."
                    + " Make the test wait for the thread.");
        }
        if (added.isEmpty() && addedObjects.isEmpty()) {
            return;
        }
        List<LiveMock> all = new ArrayList<>(Lists.of(mocks));
        for (LiveMock live : added) {
            insert(live, all);
        }
        List<Replacement> allObjects = new ArrayList<>(objects);
        for (Replacement object : addedObjects) {
            if (!object.isAmong(allObjects)) {
                int position = object.declared() ? 0 : allObjects.size();
                allObjects.add(position, object);
            }
        }
        replace(all, allObjects);
    }

    /** Puts a mock in its place in the list. One added by hand takes the place of an earlier one of its member. */
    private void insert(LiveMock live, List<LiveMock> all) {
        MockedMember member = live.mock().member();
        for (int i = 0; i < all.size(); i++) {
            LiveMock other = all.get(i);
            if (other.mock() == live.mock()) {
                if (live.declared && other.onlyInGroup) {
                    all.set(i, live);
                }
                return;
            }
            if (other.isKnownMockOf(member) && live.isKnownMockOf(member)) {
                if (other.declared || live.declared) {
                    throw Failures.badState(member + " already has an annotated mock in this test."
                            + " Stub that one, or remove its annotation.");
                }
                all.remove(i);
                break;
            }
        }
        int position = all.size();
        while (position > 0 && !isSubtype(all.get(position - 1).mock().member().type(), member.type())) {
            position--;
        }
        all.add(position, live);
        if (usage != null) {
            usage.noteRegistered(live.mock());
        }
    }

    private static boolean isSubtype(Class<?> type, Class<?> of) {
        return type != of && of.isAssignableFrom(type);
    }

    public synchronized boolean removeIf(Predicate<LiveMock> mockGoes, Predicate<Replacement> objectGoes) {
        List<LiveMock> keptMocks = new ArrayList<>(Lists.of(mocks));
        List<Replacement> keptObjects = new ArrayList<>(objects);
        boolean anyMock = keptMocks.removeIf(mockGoes);
        boolean anyObject = keptObjects.removeIf(objectGoes);
        replace(keptMocks, keptObjects);
        return anyMock || anyObject;
    }

    private void replace(List<LiveMock> newMocks, List<Replacement> newObjects) {
        if (Trace.isOn()) {
            Trace.changes(Lists.of(mocks), newMocks, LiveMock::mock);
            Trace.changes(objects, newObjects, object -> object.value().get());
        }
        mocks = newMocks.toArray(new LiveMock[0]);
        objects = newObjects;
        updateCounts();
    }

    public synchronized void watch(@Nullable Watch watched) {
        watch = watched;
        updateCounts();
    }

    /** Updates the JVM's counts of live mocks. It adds before it subtracts, so that no site sees a gap. */
    private void updateCounts() {
        List<CallKey> now = new ArrayList<>();
        for (LiveMock live : mocks) {
            now.add(live.key);
        }
        for (Replacement object : objects) {
            now.addAll(object.keys());
        }
        Watch watched = watch;
        if (watched != null) {
            now.addAll(watched.keys);
        }
        LiveMockCounts.OF_JVM.add(now, 1);
        LiveMockCounts.OF_JVM.add(keys, -1);
        keys = now;
    }

    /** Returns an action that gives another scope this one's present mocks, and what it has to answer for. */
    public synchronized Consumer<Scope> copier() {
        List<LiveMock> mocksNow = Lists.of(mocks);
        List<Replacement> objectsNow = objects;
        Consumer<MockUsage> entries = usage().copier();
        Consumer<Substitutes> substitutesNow = substitutes.copier();
        Consumer<HeldObjects> mockObjectsNow = mockObjects.copier();
        return other -> {
            substitutesNow.accept(other.substitutes);
            mockObjectsNow.accept(other.mockObjects);
            other.addAll(mocksNow, objectsNow);
            entries.accept(other.usage());
        };
    }

    /** Lets go of everything, since a thread that outlives the test may still hold this scope. */
    public synchronized void close() {
        closed = true;
        owner = null;
        watch = null;
        replace(Lists.of(), Lists.of());
        usage().clear();
        declared().clear();
        substitutes.close();
        mockObjects.close();
    }

    /**
     * Finds the mocks that take this call: all that only watch, and the first of the others.
     *
     * @param anyReceiver whether to disregard that a mock is limited to some receivers
     */
    public List<LiveMock> mocksFor(Site site, @Nullable Object receiver, boolean anyReceiver) {
        List<LiveMock> takers = new ArrayList<>(1);
        boolean taken = false;
        for (LiveMock live : mocks) {
            boolean onlyWatches = live.mock().standing().onlyWatches();
            if ((onlyWatches || !taken) && live.takes(site, receiver, anyReceiver)) {
                takers.add(live);
                taken |= !onlyWatches;
            }
        }
        return takers;
    }

    /** Returns all live mocks, with one of a subtype before one of its supertype. */
    public List<Mock> mocks() {
        List<Mock> all = new ArrayList<>();
        for (LiveMock live : mocks) {
            all.add(live.mock());
        }
        return all;
    }

    /** Finds the object of the first replacement that applies to this site's result, or null if none does. */
    public @Nullable Object replacementAt(Site site, @Nullable Object receiver, boolean handWritten) {
        for (Replacement object : objects) {
            Object value = object.valueFor(site, receiver, handWritten);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /**
     * Tells whether a call that has this key may be this scope's business. A gate asks it before anything else of the
     * call is known.
     *
     * @param receiver null where there is none, or it is not known yet
     */
    public boolean mayTake(CallKey key, @Nullable Object receiver) {
        for (LiveMock live : mocks) {
            if (live.mayTake(key, receiver)) {
                return true;
            }
        }
        return replacedAs(key, receiver) != null
                || (receiver == null && substitutes.at(key) != null)
                || watchedAs(key, receiver) != null;
    }

    /** Tells whether a {@code new} may have given this object in place of a new one. */
    @SuppressWarnings("ReferenceEquality")
    public boolean mayGiveForNew(Object object) {
        for (Mock mock : mocks()) {
            if (mock.member().isConstructor() && mock.member().type().isInstance(object) && mock.hasOutcome()) {
                return true;
            }
        }
        return objects.stream().anyMatch(replacement -> replacement.value().get() == object);
    }

    public boolean hasReplacements() {
        return !objects.isEmpty();
    }

    /** Returns a member that such a call may run, and that has a mock or a replacement here. */
    private @Nullable MockedMember mockedAs(CallKey key, @Nullable Object receiver) {
        for (LiveMock live : mocks) {
            MockedMember member = live.mock().member();
            if (live.key == key && (receiver == null || member.type().isInstance(receiver))) {
                return member;
            }
        }
        return replacedAs(key, receiver);
    }

    private @Nullable MockedMember replacedAs(CallKey key, @Nullable Object receiver) {
        for (Replacement object : objects) {
            MockedMember member = firstOf(object.replaced(), key, receiver);
            if (member != null) {
                return member;
            }
        }
        return null;
    }

    private @Nullable MockedMember watchedAs(CallKey key, @Nullable Object receiver) {
        Watch watched = watch;
        return watched == null ? null : firstOf(watched.members, key, receiver);
    }

    /** Returns the first of the members that a call with this key may run, or null if there is none. */
    public static @Nullable MockedMember firstOf(List<MockedMember> members, CallKey key, @Nullable Object receiver) {
        for (MockedMember member : members) {
            if (CallKey.of(member) == key && (receiver == null || member.type().isInstance(receiver))) {
                return member;
            }
        }
        return null;
    }

    public void noteRealCall(Site site, @Nullable Object receiver) {
        Watch watched = watch;
        if (watched == null) {
            return;
        }
        for (MockedMember member : watched.members) {
            if (site.runs(member, receiver) && liveMockOf(member) == null) {
                watched.reached(member, site);
            }
        }
    }

    /** Notes a real call on a thread that may or may not have been working for this scope. */
    public void noteStrayCall(CallKey key, @Nullable Object receiver) {
        MockedMember mocked = mockedAs(key, receiver);
        Substitute substitute = substitutes.at(key);
        if (mocked != null) {
            usage().noteStrayThread(mocked, mocked::toString);
        } else if (substitute != null && receiver == null) {
            usage().noteStrayThread(key, () -> substitute.describe(key));
        }
    }

    /** Tells the watch of a real call on a thread that sees no test's scope. */
    public void noteCallElsewhere(CallKey key, @Nullable Object receiver) {
        Watch watched = watch;
        MockedMember member = watchedAs(key, receiver);
        if (watched != null && member != null) {
            watched.reachedOnAnyThread(member);
        }
    }

    public void noteStubbed(Mock mock) {
        if (usage != null && !closed) {
            usage.noteStubbed(mock);
        }
    }

    @Nullable
    LiveMock liveMockOf(MockedMember member) {
        for (LiveMock live : mocks) {
            if (live.isKnownMockOf(member)) {
                return live;
            }
        }
        return null;
    }

    List<LiveMock> liveMocks() {
        return Lists.of(mocks);
    }

    List<Replacement> replacements() {
        return objects;
    }

    public Substitutes substitutes() {
        return substitutes;
    }

    public HeldObjects mockObjects() {
        return mockObjects;
    }

    public MockUsage usage() {
        return Objects.requireNonNull(usage);
    }

    /** Returns the mocks that belong to the test or class itself. Refuses a thread that works for neither. */
    public DeclaredMocks declared() {
        if (declared == null) {
            throw Failures.badState("No test that uses Surrogate is running on this thread, so nothing would verify or"
                    + " remove the mock. Annotate the test class with @Surrogate, or in JUnit 4 give it a"
                    + " SurrogateRule.");
        }
        return declared;
    }

    /** Returns what opened the scope. That is null outside tests, and once the scope is closed. */
    public @Nullable ScopeOwner owner() {
        return owner;
    }

    public boolean isOfRunningTest() {
        ScopeOwner running = owner;
        return running != null && running.isTest();
    }

    public void noteThreadStarted() {
        startedThreads = true;
    }

    public boolean hasStartedThreads() {
        return startedThreads;
    }

    /** Returns the members that the mocks and replacements change. */
    public List<MockedMember> changedMembers() {
        List<MockedMember> members = new ArrayList<>();
        mocks().stream()
                .filter(mock -> !mock.standing().onlyWatches() || mock.hasOutcome())
                .forEach(mock -> members.add(mock.member()));
        objects.forEach(object -> members.addAll(object.replaced()));
        return members;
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
