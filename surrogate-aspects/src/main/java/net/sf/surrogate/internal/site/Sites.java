package net.sf.surrogate.internal.site;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** The sites of one woven class. They are stored with that class, and so go when its loader does. */
public final class Sites {
    private static final ClassValue<Sites> OF_CLASS = new ClassValue<>() {
        @Override
        protected Sites computeValue(Class<?> woven) {
            return new Sites();
        }
    };

    private volatile @Nullable Site[] byId = new Site[0];

    /** Ids start again in a class that was woven twice. */
    private final Map<JoinPoint.StaticPart, Site> all = new ConcurrentHashMap<>();

    private Sites() {}

    public static Site at(JoinPoint.StaticPart part) {
        Sites sites = OF_CLASS.get(part.getSourceLocation().getWithinType());
        @Nullable Site[] table = sites.byId;
        int id = part.getId();
        Site site = id >= 0 && id < table.length ? table[id] : null;
        return site != null && site.part == part ? site : sites.findOrAdd(part);
    }

    private Site findOrAdd(JoinPoint.StaticPart part) {
        Site known = all.get(part);
        if (known != null) {
            return known;
        }
        // Outside the lock, because it loads classes.
        Site created = new Site(part);
        synchronized (this) {
            Site site = all.computeIfAbsent(part, absent -> created);
            if (part.getId() >= 0) {
                @Nullable Site[] table = Arrays.copyOf(byId, Math.max(byId.length, part.getId() + 1));
                table[part.getId()] = site;
                byId = table;
            }
            return site;
        }
    }
}
