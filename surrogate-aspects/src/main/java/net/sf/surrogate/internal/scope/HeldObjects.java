package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** The mock objects of one test or class. Those of a class are passed on to its tests. */
public final class HeldObjects {
    private final Scope scope;
    private final Map<ObjectMocks, ObjectMocks.Holding> held = new LinkedHashMap<>();

    /** The objects of annotated variables, held or reserved, by their declarations. */
    private final Map<Object, Object> declared = new HashMap<>();

    /** The first object that the scope did not inherit. */
    private @Nullable ObjectMocks firstOwn;

    HeldObjects(Scope scope) {
        this.scope = scope;
    }

    /** Makes a mock object the scope's, unless it is. */
    public synchronized void hold(Object object) {
        if (scope.isClosed()) {
            throw Failures.badState("This thread works for a test that has ended. Make the test wait for the thread.");
        }
        ObjectMocks mocks = Objects.requireNonNull(ObjectMocks.of(object));
        if (!held.containsKey(mocks)) {
            held.put(mocks, mocks.hold(object, scope, Collections.emptyMap()));
            firstOwn = Backports.orElse(firstOwn, mocks);
        }
    }

    /** Returns the object of an annotated variable, which it makes if there is none, and holds it. */
    public Object declare(Object declaration, Supplier<Object> maker) {
        Object object;
        synchronized (this) {
            object = declared.get(declaration);
        }
        // Making one may initialise its class, so it happens outside the lock.
        Object chosen = object != null ? object : maker.get();
        synchronized (this) {
            declared.put(declaration, chosen);
            hold(chosen);
        }
        return chosen;
    }

    public synchronized boolean includes(@Nullable Object object) {
        return !held.isEmpty() && held.containsKey(ObjectMocks.of(object));
    }

    /** Names an object that was made in this scope, if there is one. */
    public synchronized @Nullable String nameOfOwn() {
        return firstOwn == null ? null : firstOwn.toString();
    }

    /** Returns the objects that are of the type. */
    public synchronized List<Object> instancesOf(Class<?> type) {
        return held.values().stream()
                .map(ObjectMocks.Holding::object)
                .filter(type::isInstance)
                .collect(Collectors.toList());
    }

    public synchronized Set<ObjectType> types() {
        return held.keySet().stream().map(ObjectMocks::type).collect(Collectors.toSet());
    }

    synchronized List<Mock> mocks() {
        List<Mock> mocks = new ArrayList<>();
        held.values().forEach(holding -> mocks.addAll(holding.mocks().values()));
        return mocks;
    }

    /** Returns an action that gives another scope these objects, with the mocks that they have now. */
    synchronized Consumer<HeldObjects> copier() {
        List<Consumer<HeldObjects>> copies = new ArrayList<>();
        for (ObjectMocks.Holding holding : held.values()) {
            Map<MockedMember, Mock> mocks = new HashMap<>(holding.mocks());
            copies.add(other -> other.inherit(holding.owner(), holding.object(), mocks));
        }
        return other -> copies.forEach(copy -> copy.accept(other));
    }

    private synchronized void inherit(ObjectMocks owner, Object object, Map<MockedMember, Mock> mocks) {
        ObjectMocks.Holding holding = held.get(owner);
        if (holding == null) {
            held.put(owner, owner.hold(object, scope, mocks));
        } else {
            mocks.forEach(holding.mocks()::putIfAbsent);
            mocks.values().forEach(scope.usage()::noteRegistered);
        }
    }

    /** Makes a later declaration yield the object that another scope has for it. */
    void reserve(HeldObjects other) {
        Map<Object, Object> theirs;
        synchronized (other) {
            theirs = new HashMap<>(other.declared);
        }
        synchronized (this) {
            theirs.forEach(declared::putIfAbsent);
        }
    }

    synchronized void close() {
        if (!held.isEmpty()) {
            held.keySet().forEach(mocks -> mocks.release(scope));
            held.clear();
        }
        declared.clear();
        ObjectMocks.forgetCollected();
    }
}
