package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Lists;

/** The failures that a mock threw at its callers, kept in case those swallowed them. */
public final class RememberedFailures {
    private static final int KEPT = 10;

    private final List<Throwable> failures = new ArrayList<>();
    private final Set<Count> exceeded = Collections.newSetFromMap(new IdentityHashMap<>(2));

    public synchronized <T extends Throwable> T remember(T failure) {
        if (failures.size() < KEPT) {
            failures.add(failure);
        }
        return failure;
    }

    /** Remembers the failure only if it is that of the first call past the bound, and returns it. */
    synchronized Throwable rememberExcess(Count bound, Throwable failure) {
        return exceeded.add(bound) ? remember(failure) : failure;
    }

    synchronized boolean includesExcessOf(Count bound) {
        return exceeded.contains(bound);
    }

    public synchronized List<Throwable> all() {
        return failures.isEmpty() ? Lists.of() : Lists.copyOf(failures);
    }

    public synchronized void clear() {
        failures.clear();
        exceeded.clear();
    }
}
