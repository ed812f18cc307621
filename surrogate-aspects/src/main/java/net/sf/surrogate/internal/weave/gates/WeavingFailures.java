package net.sf.surrogate.internal.weave.gates;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Why a planned member is not gated everywhere that it should be: the first reason for each, with its fix. */
public final class WeavingFailures {
    public static final String USE_AGENT = "Start the test JVM with -javaagent:<path to surrogate-junit5.jar>.";

    public static final String INLINED =
            "it is a Kotlin inline function, which its callers hold copies of. Mock what it calls.";

    private final Map<PlannedMember, String> byMember = new ConcurrentHashMap<>();
    private final Map<String, String> byInitialiser = new ConcurrentHashMap<>();

    public @Nullable String of(PlannedMember member) {
        return byMember.get(member);
    }

    public @Nullable String ofInitialiser(String className) {
        return byInitialiser.get(className);
    }

    void add(Collection<PlannedMember> members, String reason) {
        for (PlannedMember member : members) {
            byMember.putIfAbsent(member, reason);
        }
    }

    /** Notes that a class which may not be woven uses these fields. It warns too, since the test that had them made anew may be over. */
    public void usedByExcluded(Collection<PlannedMember> fields, String className) {
        if (!byMember.keySet().containsAll(fields)) {
            String reason = className + " uses " + fields.iterator().next()
                    + ", and is excluded from weaving. Take it out of " + Settings.EXCLUDE + ".";
            add(fields, reason);
            Failures.warnWhileLoading("@FreshStatics cannot take effect: " + reason);
        }
    }

    void inlined(Collection<PlannedMember> members) {
        add(members, INLINED);
    }

    /** Notes why a class could not be woven. With no members known, no test can be told, so the reason is printed. */
    public void notWoven(Collection<PlannedMember> members, String name, boolean withInitialiser, Throwable cause) {
        String className = name.replace('/', '.');
        String reason = className + " could not be woven (" + cause + "). To leave that class real, add " + className
                + " to " + Settings.EXCLUDE + ".";
        add(members, reason);
        if (withInitialiser) {
            byInitialiser.put(name, reason);
        }
        if (members.isEmpty()) {
            Failures.warnWhileLoading(reason);
        }
    }
}
