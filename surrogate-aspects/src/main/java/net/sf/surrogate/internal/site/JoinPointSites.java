package net.sf.surrogate.internal.site;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** Finds the site of a join point. Sites are stored with their woven class, and so go when its loader does. */
public final class JoinPointSites {
    private static final ClassValue<Map<JoinPoint.StaticPart, Site>> OF_CLASS = new ClassValue<>() {
        @Override
        protected Map<JoinPoint.StaticPart, Site> computeValue(Class<?> woven) {
            return new ConcurrentHashMap<>();
        }
    };

    /** A short cut by identity hash. A site whose slot is taken goes the long way, so that two never evict each other. */
    private static final @Nullable Slot[] SLOTS = new Slot[1 << 14];

    private static final class Slot extends WeakReference<Site> {
        Slot(Site site) {
            super(site);
        }
    }

    private JoinPointSites() {}

    public static Site at(JoinPoint.StaticPart part) {
        int index = System.identityHashCode(part) & (SLOTS.length - 1);
        Slot slot = SLOTS[index];
        Site site = slot == null ? null : slot.get();
        if (site != null && site.part == part) {
            return site;
        }
        Site found = findOrAdd(part);
        if (site == null) {
            SLOTS[index] = new Slot(found);
        }
        return found;
    }

    private static Site findOrAdd(JoinPoint.StaticPart part) {
        Map<JoinPoint.StaticPart, Site> sites =
                OF_CLASS.get(part.getSourceLocation().getWithinType());
        Site known = sites.get(part);
        if (known != null) {
            return known;
        }
        // Outside the map's lock, because it loads classes.
        Site created = Site.ofJoinPoint(part);
        return Objects.requireNonNullElse(sites.putIfAbsent(part, created), created);
    }
}
