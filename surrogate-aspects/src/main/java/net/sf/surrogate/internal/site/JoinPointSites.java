package net.sf.surrogate.internal.site;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jdk.Backports;
import org.aspectj.lang.JoinPoint;

/** Finds the site of a join point. Sites are stored with their woven class, and so go when its loader does. */
public final class JoinPointSites {
    private static final ClassValue<Map<JoinPoint.StaticPart, Site>> OF_CLASS = new ClassValue<>() {
        @Override
        protected Map<JoinPoint.StaticPart, Site> computeValue(Class<?> woven) {
            return new ConcurrentHashMap<>();
        }
    };

    private JoinPointSites() {}

    public static Site at(JoinPoint.StaticPart part) {
        Map<JoinPoint.StaticPart, Site> sites =
                OF_CLASS.get(part.getSourceLocation().getWithinType());
        Site known = sites.get(part);
        if (known != null) {
            return known;
        }
        // Making a site loads classes, so it happens outside the map's lock.
        Site created = Site.ofJoinPoint(part);
        return Backports.orElse(sites.putIfAbsent(part, created), created);
    }
}
