package net.sf.surrogate.internal.guard;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.weave.LoadTimeWeaver;
import net.sf.surrogate.internal.weave.WeavingFilter;
import org.jspecify.annotations.Nullable;

/**
 * Has the load-time weaver put in missing gates. Each {@code to} method returns what stands in the way, or null for
 * nothing.
 */
record GateObstacles(LoadTimeWeaver weaver) {
    /** Gates the members that no test class declared, and that {@code surrogate.pointcut} does not serve. */
    void gate(List<MockedMember> members) {
        List<PlannedMember> missing = new ArrayList<>();
        for (MockedMember member : members) {
            PlannedMember wanted = PlannedMember.of(member);
            if (weaver.plan().including(wanted).isEmpty() && !weaver.pointcut().advises(wanted)) {
                missing.add(wanted);
            }
        }
        weaver.loaded().widen(new Plan(missing, Sets.of()));
    }

    @Nullable
    String toMocking(MockedMember member) {
        gate(Lists.of(member));
        for (PlannedMember gated : weaver.plan().including(PlannedMember.of(member))) {
            String late = weaver.loaded().lateGates().obstacleTo(gated);
            if (late != null) {
                return late + " when that member was first named. Declare it as " + MemberLookup.annotationFor(member)
                        + ", so that it is known from the start.";
            }
            String obstacle = null;
            if (gated.isGatedInBody()) {
                obstacle = toWeaving(member.executable().getDeclaringClass());
            }
            if (obstacle == null) {
                obstacle = weaver.failures().of(gated);
            }
            if (obstacle != null) {
                return obstacle;
            }
        }
        return null;
    }

    @Nullable
    String toSuppressing(Class<?> type) {
        String obstacle = toWeaving(type);
        if (obstacle != null) {
            return obstacle;
        }
        String name = ClassFiles.nameOf(type);
        weaver.loaded().widen(new Plan(Lists.of(), Sets.of(name)));
        return weaver.failures().ofInitialiser(name);
    }

    @Nullable
    String toGates(GateRequest request) {
        for (Class<?> type : request.classes()) {
            String obstacle = toWeaving(type);
            if (obstacle != null) {
                return obstacle;
            }
        }
        weaver.loaded().widen(new Plan(request.members(), Sets.of()));
        for (PlannedMember member : request.members()) {
            String late = weaver.loaded().lateGates().obstacleTo(member);
            if (late != null) {
                return late + " when " + member + " was first named. " + request.declaring()
                        + ", so that it is known from the start.";
            }
            String failure = weaver.failures().of(member);
            if (failure != null) {
                return failure;
            }
        }
        return null;
    }

    private @Nullable String toWeaving(Class<?> type) {
        String name = ClassFiles.nameOf(type);
        if (weaver.filter().excludes(name)) {
            return type.getName() + " is excluded from weaving. Take it out of " + Settings.EXCLUDE + ".";
        }
        if (Backports.isHidden(type)) {
            return type.getName() + " is a hidden class, such as a lambda's, which the JVM lets nobody change."
                    + " Mock the method of its interface.";
        }
        if (!WeavingFilter.isWeavable(type)) {
            return type.getName() + " belongs to the JDK or the test tooling, which is never woven."
                    + " Mock the code of yours that uses it.";
        }
        return null;
    }
}
