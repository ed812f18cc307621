package net.sf.surrogate.internal.guard;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.weave.LoadTimeWeaver;
import net.sf.surrogate.internal.weave.WeavingSession;
import net.sf.surrogate.internal.weave.pointcut.PointcutCoverage;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a mock that would not take effect. Each {@code require} method has the gates put in where they are missing,
 * and throws an {@link IllegalStateException} with the cause and the fix where that cannot be done.
 */
public final class Guard {
    private Guard() {}

    public static void requireWoven(MockedMember member) {
        String obstacle = obstacleTo(member);
        if (obstacle != null) {
            throw Failures.badState("A mock of " + member + " cannot take effect: " + obstacle);
        }
    }

    public static void requireWoven(List<MockedMember> members) {
        gateTogether(members);
        for (MockedMember member : members) {
            requireWoven(member);
        }
    }

    /** Has the gates of several members put in at once, which is much quicker than one by one. */
    public static void gateTogether(List<MockedMember> members) {
        WeavingSession session = WeavingSession.get();
        boolean gatesTogether = members.size() > 1 && session.buildTimeWeaving() == null;
        LoadTimeWeaver weaver = gatesTogether ? session.startWeaver() : null;
        if (weaver != null) {
            new GateObstacles(weaver).gate(members);
        }
    }

    /** Returns why a mock of this member would not take effect, and the fix; null if it would. */
    public static @Nullable String obstacleTo(MockedMember member) {
        PointcutCoverage pointcut = WeavingSession.get().buildTimeWeaving();
        if (pointcut == null) {
            return askWeaver(obstacles -> obstacles.toMocking(member));
        }
        PlannedMember wanted = PlannedMember.of(member);
        if (pointcut.covers(wanted)) {
            return null;
        }
        return "the project is woven at build time, and its pointcut does not pick that member out."
                + " Add this line to mockPointcut():\n  || " + PointcutLine.of(member, !pointcut.declares(wanted));
    }

    /**
     * Requires the gate of a static initialiser, which takes the weaver even in a project that is woven at build time.
     */
    public static void requireSuppressible(Class<?> type) {
        String obstacle = askWeaver(obstacles -> obstacles.toSuppressing(type));
        if (obstacle != null) {
            throw Failures.badState("The static initialiser of " + type.getName() + " cannot be skipped: " + obstacle);
        }
    }

    static void requireGates(GateRequest request) {
        String obstacle = askWeaver(obstacles -> obstacles.toGates(request));
        if (obstacle != null) {
            throw Failures.badState(request.subject() + " cannot take effect: " + obstacle);
        }
    }

    /** Tells whether a sub-aspect or {@code surrogate.pointcut} is in effect. */
    public static boolean hasPointcut() {
        WeavingSession session = WeavingSession.get();
        if (session.buildTimeWeaving() != null) {
            return true;
        }
        LoadTimeWeaver weaver = Settings.current().pointcut().isEmpty() ? null : session.startWeaver();
        return weaver != null && weaver.pointcut().isSet();
    }

    public static void requirePointcut(Class<?> mockType) {
        if (!hasPointcut()) {
            throw Failures.badState("addMock(" + Values.nameOf(mockType) + ") cannot take effect: "
                    + Backports.orElse(
                            WeavingSession.get().failure(),
                            "mock objects that are added by hand apply only at a hand-written pointcut, and there is"
                                    + " none. Put the object in a @SurrogateMock field, or set " + Settings.POINTCUT
                                    + ", or weave an aspect that extends SurrogateCalls."));
        }
    }

    private static @Nullable String askWeaver(Function<GateObstacles, @Nullable String> question) {
        WeavingSession session = WeavingSession.get();
        LoadTimeWeaver weaver = session.startWeaver();
        return weaver == null ? Objects.requireNonNull(session.failure()) : question.apply(new GateObstacles(weaver));
    }
}
