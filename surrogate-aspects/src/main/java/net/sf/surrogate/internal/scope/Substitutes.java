package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** The substitutes of one scope: its own, over those that it inherits. */
public final class Substitutes {
    /** What gates read, with no lock. Both are replaced as a whole. */
    private volatile Map<Object, Substitute> bySubject = Map.of();

    private volatile Map<CallKey, Substitute> byKey = Map.of();

    /** Null until there is something to keep, as in most tests there is not. */
    private @Nullable Kept kept;

    private boolean closed;

    private static final class Kept {
        /** Each with what throws if its gates are missing. */
        final Map<Object, Runnable> own = new HashMap<>();

        final Map<Object, Substitute> reserved = new HashMap<>();
        final List<Runnable> endings = new ArrayList<>();
    }

    Substitutes() {}

    public @Nullable Substitute get(Object subject) {
        return bySubject.get(subject);
    }

    /** Any one that a gate with this key opens for. */
    public @Nullable Substitute at(CallKey key) {
        return byKey.get(key);
    }

    /** The check throws if the substitute's gates are missing. A class that is loaded later may be the reason. */
    public synchronized void put(Substitute substitute, Runnable check) {
        if (closed) {
            throw Failures.badState("This thread works for a test that has ended. Make the test wait for the thread.");
        }
        if (bySubject.get(substitute.subject()) != substitute) {
            kept().endings.add(substitute::end);
        }
        kept().own.put(substitute.subject(), check);
        add(substitute);
    }

    /** One that is not live here, and is to be used again if its subject is declared. */
    public synchronized @Nullable Substitute reserved(Object subject) {
        return kept == null ? null : kept.reserved.get(subject);
    }

    public synchronized List<Runnable> checks() {
        return kept == null ? List.of() : List.copyOf(kept.own.values());
    }

    synchronized boolean isEmpty() {
        return kept == null;
    }

    Collection<Substitute> all() {
        return bySubject.values();
    }

    synchronized void inherit(Collection<Substitute> outer) {
        for (Substitute substitute : outer) {
            if (!closed
                    && !kept().own.containsKey(substitute.subject())
                    && bySubject.get(substitute.subject()) != substitute) {
                kept().endings.add(substitute.checkpoint());
                add(substitute);
            }
        }
    }

    /** An action that gives another scope this one's own substitutes, as they are now. */
    synchronized Consumer<Substitutes> copier() {
        List<Consumer<Substitutes>> copies = new ArrayList<>();
        for (Substitute substitute : all()) {
            Runnable check = kept().own.get(substitute.subject());
            if (check != null) {
                Runnable restore = substitute.checkpoint();
                copies.add(other -> {
                    restore.run();
                    other.put(substitute, check);
                });
            }
        }
        return other -> copies.forEach(copy -> copy.accept(other));
    }

    void reserve(Substitutes other) {
        Map<Object, Substitute> theirs;
        synchronized (other) {
            if (other.kept == null) {
                return;
            }
            theirs = new HashMap<>(other.kept.reserved);
            theirs.putAll(other.bySubject);
        }
        synchronized (this) {
            theirs.forEach(kept().reserved::putIfAbsent);
        }
    }

    synchronized void close() {
        closed = true;
        if (kept != null) {
            replace(Map.of());
            kept.endings.forEach(Runnable::run);
            kept = null;
        }
    }

    private Kept kept() {
        if (kept == null) {
            kept = new Kept();
        }
        return kept;
    }

    private void add(Substitute substitute) {
        Map<Object, Substitute> all = new HashMap<>(bySubject);
        all.put(substitute.subject(), substitute);
        replace(all);
    }

    /** Adds before it subtracts, so that no gate sees a gap. */
    private void replace(Map<Object, Substitute> all) {
        Map<CallKey, Substitute> counted = new HashMap<>();
        for (Substitute substitute : all.values()) {
            substitute.keys().forEach(key -> counted.put(key, substitute));
        }
        List<CallKey> before = List.copyOf(byKey.keySet());
        bySubject = all;
        byKey = counted;
        JvmState.LIVE_MOCKS.add(List.copyOf(counted.keySet()), 1);
        JvmState.LIVE_MOCKS.add(before, -1);
    }
}
