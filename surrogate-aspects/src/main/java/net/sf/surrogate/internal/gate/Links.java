package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jdk.Backports;

/**
 * Holds what gates have made of their names, for each loader's copy of a gated class. A link is stored with its class,
 * and so goes when that class's loader does.
 *
 * @param <L> the kind of link
 */
final class Links<L> extends ClassValue<Map<Links.Linkable<L>, L>> {
    /**
     * A gate that turns its names into classes when it first opens.
     *
     * @param <L> the kind of link
     */
    interface Linkable<L> {
        L link(MethodHandles.Lookup caller);
    }

    @Override
    protected Map<Linkable<L>, L> computeValue(Class<?> gated) {
        return new ConcurrentHashMap<>();
    }

    L of(Linkable<L> gate, MethodHandles.Lookup caller) {
        Map<Linkable<L>, L> ofClass = get(caller.lookupClass());
        L known = ofClass.get(gate);
        if (known != null) {
            return known;
        }
        // Linking loads classes, so it happens outside the map's lock.
        L created = gate.link(caller);
        return Backports.orElse(ofClass.putIfAbsent(gate, created), created);
    }
}
