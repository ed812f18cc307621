package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.mock.BareRules;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.RememberedFailures;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;

/**
 * What a scope must answer for when it ends: the mocks that were registered or stubbed in it, and where they missed.
 */
public final class MockUsage {
    private static final int NAMED_THREADS = 3;

    private final Set<Mock> registered = new LinkedHashSet<>();
    private final Map<Mock, Place> unregistered = new LinkedHashMap<>();
    private final Map<Object, StrayThreads> strayThreads = new LinkedHashMap<>();
    private final BareRules bareRules = new BareRules();
    private final RememberedFailures remembered = new RememberedFailures();

    /** The first call of each mock object whose test has ended, by the object's name. */
    private final Map<String, Place> endedObjects = new LinkedHashMap<>();

    /** The first threads on which something ran for real. */
    private record StrayThreads(String what, Set<String> names) {}

    synchronized void noteRegistered(Mock mock) {
        registered.add(mock);
        unregistered.remove(mock);
    }

    public synchronized void forget(Mock mock) {
        registered.remove(mock);
    }

    synchronized void noteStubbed(Mock mock) {
        if (!registered.contains(mock) && !unregistered.containsKey(mock)) {
            unregistered.put(mock, Place.here());
        }
    }

    /** Notes that this thread ran the subject for real. The description is asked for only once. */
    synchronized void noteStrayThread(Object subject, Supplier<String> description) {
        StrayThreads threads = strayThreads.get(subject);
        if (threads == null) {
            threads = new StrayThreads(description.get(), new LinkedHashSet<>());
            strayThreads.put(subject, threads);
        }
        if (threads.names().size() < NAMED_THREADS) {
            threads.names().add(Thread.currentThread().getName());
        }
    }

    /** Notes a call of a mock object whose test has ended, with the number of the member's own frames. */
    public synchronized void noteCallOfEndedObject(String name, int ownFrames) {
        if (!endedObjects.containsKey(name)) {
            endedObjects.put(name, Place.above(ownFrames));
        }
    }

    public synchronized Map<String, Place> endedObjects() {
        return new LinkedHashMap<>(endedObjects);
    }

    /** Returns an action that copies the mocks that this holds now into another usage. */
    synchronized Consumer<MockUsage> copier() {
        List<Mock> registeredNow = registered();
        Map<Mock, Place> unregisteredNow = new LinkedHashMap<>(unregistered);
        return other -> {
            synchronized (other) {
                other.unregistered.putAll(unregisteredNow);
                other.unregistered.keySet().removeAll(other.registered);
                registeredNow.forEach(other::noteRegistered);
            }
        };
    }

    /** Tells whether the mock was stubbed without being registered, since this was last asked. */
    public synchronized boolean takeUnregistered(Mock mock) {
        return unregistered.remove(mock) != null;
    }

    /** Returns the failures that were thrown at the code, and are no mock's. */
    public RememberedFailures remembered() {
        return remembered;
    }

    public BareRules bareRules() {
        return bareRules;
    }

    public synchronized List<Mock> registered() {
        return Lists.copyOf(registered);
    }

    /** Returns a failure for each mock that was stubbed and never registered. Each is returned once. */
    public synchronized List<Throwable> takeUnregisteredFailures() {

        List<Throwable> failures = new ArrayList<>();
        unregistered.forEach((mock, place) -> failures.add(Failures.badState("A mock of " + mock.member()
                + " was stubbed but never registered, so it had no effect. Pass it to"
                + " SurrogateManager.getInstance().addMockMethod(..), or declare it with @MockMethodOf."
                + place.line("stubbed"))));
        unregistered.clear();
        return failures;
    }

    /** Returns a hint for each mocked member that ran for real on a thread whose test was unknown. */
    public synchronized Set<String> strayThreadHints() {
        Set<String> hints = new LinkedHashSet<>();
        for (StrayThreads threads : strayThreads.values()) {
            hints.add(threads.what() + " ran for real on thread " + String.join(", ", threads.names())
                    + ", because in a parallel run it was not certain which test that thread"
                    + " worked for. If it worked for this test, mark the test class @Isolated.");
        }
        return hints;
    }

    synchronized void clear() {
        registered.clear();
        unregistered.clear();
        strayThreads.clear();
        endedObjects.clear();
        remembered.clear();
    }
}
