package net.sf.surrogate.internal.threads;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.LiveMockCounts;
import org.jspecify.annotations.Nullable;

/** Warns when a thread that a test started reaches one of that test's mocked members after the test has ended. */
public final class LateThreads {
    private static final Map<Scope, LateThreads> OF_ENDED_TESTS = new ConcurrentHashMap<>();

    private final String test;
    private final List<MockedMember> members;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    private LateThreads(String test, List<MockedMember> members) {
        this.test = test;
        this.members = members;
    }

    /** Begins to watch the threads of a test that is about to end. Returns what ends the watch, or null if it started none. */
    public static @Nullable Runnable watchThoseOf(Scope scope, Scope ofClass, String test) {
        if (!scope.hasStartedThreads()) {
            return null;
        }
        List<MockedMember> members = scope.changedMembers();
        members.removeAll(ofClass.changedMembers());
        LateThreads watch = new LateThreads(test, members);
        List<CallKey> keys = watch.members.stream().map(CallKey::of).collect(Collectors.toList());
        OF_ENDED_TESTS.put(scope, watch);
        LiveMockCounts.OF_JVM.add(keys, 1);
        return () -> {
            LiveMockCounts.OF_JVM.add(keys, -1);
            OF_ENDED_TESTS.remove(scope);
        };
    }

    /** Hears that this thread has reached a gate. The receiver is null if there is none, or none is known. */
    public static void noteCall(CallKey key, @Nullable Object receiver) {
        Scope origin = OF_ENDED_TESTS.isEmpty() ? null : ThreadState.current().startedIn;
        LateThreads watch = origin == null ? null : OF_ENDED_TESTS.get(origin);
        MockedMember member = watch == null ? null : Scope.firstOf(watch.members, key, receiver);
        if (watch != null && member != null && !servesAnotherTest()) {
            watch.warnOf(member);
        }
    }

    /** Tells whether this thread is a pool's worker or a runner's, and a later test may have given it this work. */
    private static boolean servesAnotherTest() {
        return CurrentScope.get().isOfRunningTest() && ThreadState.current().role() != ThreadOrigin.Role.STARTED;
    }

    private void warnOf(MockedMember member) {
        String thread = Thread.currentThread().getName();
        if (warned.add(member + thread)) {
            Failures.warn("The thread " + thread + ", which " + test + " started, called " + member
                    + " after that test had ended, and its"
                    + " mock with it. Make the test wait for the thread, as within(..) does, or stop the thread.");
        }
    }
}
