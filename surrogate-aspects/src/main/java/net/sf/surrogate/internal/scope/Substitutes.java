package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.LiveMockCounts;
import org.jspecify.annotations.Nullable;

/** The substitutes of one scope: its own, over those that it inherits. */
public final class Substitutes {
    /** The live substitutes, which gates read with no lock. This map and the next are each replaced as a whole. */
    private volatile Map<Object, Substitute> bySubject = Collections.emptyMap();

    private volatile Map<CallKey, Substitute> byKey = Collections.emptyMap();

    /** The scope's own substitutes, each with the check that throws if its gates are missing. */
    private final Map<Object, Runnable> own = new HashMap<>();

    private final Map<Object, Substitute> reserved = new HashMap<>();
    private final List<Runnable> endings = new ArrayList<>();
    private boolean closed;

    Substitutes() {}

    public @Nullable Substitute get(Object subject) {
        return bySubject.get(subject);
    }

    /** Returns any substitute that a gate with this key opens for, or null if there is none. */
    public @Nullable Substitute at(CallKey key) {
        return byKey.get(key);
    }

    /**
     * Makes a substitute live as this scope's own. The check throws if its gates are missing, as they may be from a
     * class that is loaded later.
     */
    public synchronized void put(Substitute substitute, Runnable check) {
        if (closed) {
            throw Failures.badState("This thread works for a test that has ended. Make the test wait for the thread.");
        }
        if (bySubject.get(substitute.subject()) != substitute) {
            endings.add(substitute::end);
        }
        own.put(substitute.subject(), check);
        add(substitute);
    }

    /**
     * Returns the substitute that is not live here, but is to be used again if its subject is declared. Returns null if
     * there is none.
     */
    public synchronized @Nullable Substitute reserved(Object subject) {
        return reserved.get(subject);
    }

    public synchronized List<Runnable> checks() {
        return Lists.copyOf(own.values());
    }

    private Collection<Substitute> all() {
        return bySubject.values();
    }

    void inherit(Substitutes outer) {
        for (Substitute substitute : outer.all()) {
            Substitute anew = substitute.anew();
            if (anew == null) {
                share(substitute);
            } else if (get(substitute.subject()) == null) {
                put(anew, outer.checkOf(substitute));
            }
        }
    }

    private synchronized void share(Substitute substitute) {
        if (!closed && !own.containsKey(substitute.subject()) && bySubject.get(substitute.subject()) != substitute) {
            endings.add(substitute.checkpoint());
            add(substitute);
        }
    }

    private synchronized Runnable checkOf(Substitute substitute) {
        return own.getOrDefault(substitute.subject(), () -> {});
    }

    /** Returns an action that gives another scope this one's own substitutes, as they are now. */
    synchronized Consumer<Substitutes> copier() {
        List<Consumer<Substitutes>> copies = new ArrayList<>();
        for (Substitute substitute : all()) {
            Runnable check = own.get(substitute.subject());
            if (check != null && substitute.anew() == null) {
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
            theirs = new HashMap<>(other.reserved);
            theirs.putAll(other.bySubject);
        }
        synchronized (this) {
            theirs.forEach(reserved::putIfAbsent);
        }
    }

    synchronized void close() {
        closed = true;
        replace(Collections.emptyMap());
        endings.forEach(Runnable::run);
        endings.clear();
        own.clear();
        reserved.clear();
    }

    private void add(Substitute substitute) {
        Map<Object, Substitute> all = new HashMap<>(bySubject);
        all.put(substitute.subject(), substitute);
        replace(all);
    }

    /**
     * Replaces the live substitutes. It adds the new counts before it subtracts the old, so that no gate sees a gap.
     */
    private void replace(Map<Object, Substitute> all) {
        Map<CallKey, Substitute> counted = new HashMap<>();
        for (Substitute substitute : all.values()) {
            substitute.keys().forEach(key -> counted.put(key, substitute));
        }
        List<CallKey> before = Lists.copyOf(byKey.keySet());
        bySubject = all;
        byKey = counted;
        LiveMockCounts.OF_JVM.add(Lists.copyOf(counted.keySet()), 1);
        LiveMockCounts.OF_JVM.add(before, -1);
    }
}
