package net.sf.surrogate.internal.guard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.standin.StandIns;
import net.sf.surrogate.internal.weave.LoadTimeWeaver;
import net.sf.surrogate.internal.weave.LoadedClasses;
import net.sf.surrogate.internal.weave.WeavingFilter;
import org.jspecify.annotations.Nullable;

/** The guard of load-time weaving. It has a member gated on demand, if no test class declared it. */
public final class LoadTimeGuard implements Guard {
    private final LoadTimeWeaver weaver;
    private final LoadedClasses loaded;
    private final StandIns standIns;
    private final PointcutCoverage coverage;

    private final Map<MockedMember, Planned> planned = Collections.synchronizedMap(new WeakHashMap<>());

    /** How one member is gated. */
    private static final class Planned {
        /** Empty for a member that the hand-written pointcut serves. */
        final List<PlannedMember> serving;

        /** The last filter under which nothing stood in its way. */
        volatile @Nullable WeavingFilter clearUnder;

        Planned(List<PlannedMember> serving) {
            this.serving = serving;
        }
    }

    public LoadTimeGuard(LoadTimeWeaver weaver, LoadedClasses loaded, StandIns standIns, PointcutCoverage coverage) {
        this.weaver = weaver;
        this.loaded = loaded;
        this.standIns = standIns;
        this.coverage = coverage;
    }

    @Override
    public void prepare(Collection<MockedMember> members) {
        List<PlannedMember> missing = new ArrayList<>();
        boolean known = true;
        for (MockedMember member : members) {
            if (!planned.containsKey(member)) {
                known = false;
                PlannedMember wanted = PlannedMember.of(member);
                if (weaver.plan().including(wanted).isEmpty()
                        && !(hasPointcut() && coverage.advises(wanted, weaver::handWrittenSites))) {
                    missing.add(wanted);
                }
            }
        }
        if (known) {
            return;
        }
        // Also with none missing, it waits for a thread that has widened the plan and is still retransforming.
        synchronized (loaded) {
            if (!missing.isEmpty()) {
                loaded.widen(new Plan(missing, Set.of()));
            }
        }
    }

    @Override
    public @Nullable String obstacleTo(MockedMember member) {
        Planned known = planned.get(member);
        if (known == null) {
            prepare(List.of(member));
            PlannedMember wanted = PlannedMember.of(member);
            known = new Planned(weaver.plan().including(wanted));
            try {
                // Now, so that a failure has its test, and the first call does not wait for AspectJ.
                standIns.of(wanted.erasedDescriptor());
            } catch (IllegalStateException failure) {
                return failure.getMessage();
            }
            planned.put(member, known);
        }
        WeavingFilter filter = weaver.filter();
        if (filter.equals(known.clearUnder)
                && loaded.lateGates().isEmpty()
                && !weaver.failures().concernsAMember()) {
            return null;
        }
        for (PlannedMember gated : known.serving) {
            String obstacle = obstacleTo(gated, member);
            if (obstacle != null) {
                return obstacle;
            }
        }
        known.clearUnder = filter;
        return null;
    }

    private @Nullable String obstacleTo(PlannedMember gated, MockedMember member) {
        String late = loaded.lateGates().obstacleTo(gated);
        if (late != null) {
            return late + " when that member was first named. Declare it as " + MemberLookup.annotationFor(member)
                    + ", so that it is known from the start.";
        }
        String obstacle =
                gated.isGatedInBody() ? whyNotWoven(member.executable().getDeclaringClass()) : null;
        return obstacle != null ? obstacle : weaver.failures().of(gated);
    }

    @Override
    public @Nullable String obstacleToSuppressing(Class<?> type) {
        String name = ClassFiles.nameOf(type);
        String obstacle = whyNotWoven(type);
        if (obstacle == null && !weaver.plan().suppresses(name)) {
            loaded.widen(new Plan(List.of(), Set.of(name)));
        }
        return obstacle != null ? obstacle : weaver.failures().ofInitialiser(name);
    }

    @Override
    public @Nullable String obstacleToGates(GateRequest request) {
        for (Class<?> type : request.classes()) {
            String obstacle = whyNotWoven(type);
            if (obstacle != null) {
                return obstacle;
            }
        }
        synchronized (loaded) {
            Plan wanted = new Plan(request.members(), Set.of());
            if (!weaver.plan().includes(wanted)) {
                loaded.widen(wanted);
            }
        }
        for (PlannedMember member : request.members()) {
            String late = loaded.lateGates().obstacleTo(member);
            String obstacle = late == null
                    ? weaver.failures().of(member)
                    : late + " when " + member + " was first named. " + request.declaring()
                            + ", so that it is known from the start.";
            if (obstacle != null) {
                return obstacle;
            }
        }
        return null;
    }

    @Override
    public StandIns standIns() {
        return standIns;
    }

    private @Nullable String whyNotWoven(Class<?> type) {
        String name = ClassFiles.nameOf(type);
        if (weaver.filter().excludes(name)) {
            return type.getName() + " is excluded from weaving. Take it out of " + Settings.EXCLUDE + ".";
        }
        if (type.isHidden()) {
            return type.getName() + " is a hidden class, such as a lambda's, which the JVM lets nobody change."
                    + " Mock the method of its interface.";
        }
        return WeavingFilter.isWeavable(type.getModule(), name)
                ? null
                : type.getName() + " belongs to the JDK or the test tooling, which is never woven."
                        + " Mock the code of yours that uses it.";
    }

    @Override
    public byte[] withGates(Class<?> original, byte[] copy) {
        return weaver.withGates(original, copy);
    }

    @Override
    public boolean hasPointcut() {
        return !weaver.pointcut().isEmpty();
    }
}
