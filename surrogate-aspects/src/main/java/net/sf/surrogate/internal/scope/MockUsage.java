package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;

/** What a scope must answer for when it ends: the mocks that were registered or stubbed in it, and where they missed. */
public final class MockUsage {
    private static final int NAMED_THREADS = 3;

    private final Set<Mock> registered = new LinkedHashSet<>();
    private final Map<Mock, Place> unregistered = new LinkedHashMap<>();
    private final Map<String, Set<String>> strayThreads = new LinkedHashMap<>();

    synchronized void noteRegistered(Mock mock) {
        registered.add(mock);
        unregistered.remove(mock);
    }

    synchronized void forget(Mock mock) {
        registered.remove(mock);
    }

    synchronized void noteStubbed(Mock mock) {
        if (!registered.contains(mock) && !unregistered.containsKey(mock)) {
            unregistered.put(mock, Place.here());
        }
    }

    synchronized void noteStrayThread(String member) {
        Set<String> threads = strayThreads.computeIfAbsent(member, absent -> new LinkedHashSet<>());
        if (threads.size() < NAMED_THREADS) {
            threads.add(Thread.currentThread().getName());
        }
    }

    /** An action that enters what this holds now in another one. */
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

    /** Whether the mock was stubbed without being registered, since this was last asked. */
    public synchronized boolean takeUnregistered(Mock mock) {
        return unregistered.remove(mock) != null;
    }

    public synchronized List<Mock> registered() {
        return List.copyOf(registered);
    }

    /** A failure for each mock that was stubbed and never registered. Each is returned once. */
    public synchronized List<Throwable> takeUnregisteredFailures() {
        if (unregistered.isEmpty()) {
            return List.of();
        }
        List<Throwable> failures = new ArrayList<>();
        unregistered.forEach((mock, place) -> failures.add(Failures.badState("A mock of " + mock.member()
                + " was stubbed but never registered, so it had no effect. Pass it to"
                + " SurrogateManager.getInstance().addMockMethod(..), or declare it with @MockMethodOf."
                + place.line("stubbed"))));
        unregistered.clear();
        return failures;
    }

    /** A hint for each mocked member that ran for real on a thread whose test was unknown. */
    public synchronized List<String> strayThreadHints() {
        if (strayThreads.isEmpty()) {
            return List.of();
        }
        List<String> hints = new ArrayList<>();
        strayThreads.forEach((member, threads) -> hints.add(member + " ran for real on thread "
                + String.join(", ", threads) + ", because in a parallel run it was not certain which test that thread"
                + " worked for. If it worked for this test, mark the test class @Isolated."));
        return hints;
    }

    synchronized void clear() {
        registered.clear();
        unregistered.clear();
        strayThreads.clear();
    }
}
