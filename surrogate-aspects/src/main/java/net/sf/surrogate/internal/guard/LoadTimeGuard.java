package net.sf.surrogate.internal.guard;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.Target;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.weave.LoadTimeWeaver;
import org.jspecify.annotations.Nullable;

/** The guard of load-time weaving. */
public final class LoadTimeGuard implements Guard {
    static final String ANNOTATION_NOT_FOUND = "Surrogate did not find the annotation among the test classes."
            + " Put it on a class in the project's test folder.";

    private final LoadTimeWeaver weaver;
    private final @Nullable PointcutCoverage coverage;
    private final Map<MockedMember, List<Target>> targets = Collections.synchronizedMap(new WeakHashMap<>());

    /** The coverage is null when there is no {@code surrogate.pointcut}. */
    public LoadTimeGuard(LoadTimeWeaver weaver, @Nullable PointcutCoverage coverage) {
        this.weaver = weaver;
        this.coverage = coverage;
    }

    static String notDerived(MockedMember member) {
        return "no test class names that member with constants, so it was not woven. Declare it as "
                + MemberLookup.annotationFor(member) + ", or add " + PointcutLine.of(member, false) + " to "
                + Settings.POINTCUT + ".";
    }

    @Override
    public @Nullable String obstacleTo(MockedMember member) {

        Class<?> declarer = member.executable().getDeclaringClass();
        List<Target> planned =
                targets.computeIfAbsent(member, absent -> weaver.plan().including(Target.of(member)));
        if (planned.isEmpty()) {
            return coverage != null && coverage.covers(Target.of(member), weaver::handWrittenSites)
                    ? null
                    : notDerived(member);
        }
        for (Target target : planned) {
            String flaw = weaver.flaws().of(target);
            if (flaw != null) {
                return flaw;
            }
            if (target.isAdvisedAtExecution() && !weaver.hasWoven(declarer)) {
                return weaver.whyNotWoven(declarer);
            }
        }
        return null;
    }

    @Override
    public @Nullable String obstacleToSuppressing(Class<?> type) {
        if (!weaver.plan().suppresses(ClassFiles.nameOf(type))) {
            return ANNOTATION_NOT_FOUND;
        }
        return weaver.hasWoven(type) ? null : weaver.whyNotWoven(type);
    }

    @Override
    public boolean hasPointcut() {
        return coverage != null;
    }
}
