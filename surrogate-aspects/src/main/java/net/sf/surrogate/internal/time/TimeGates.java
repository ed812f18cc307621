package net.sf.surrogate.internal.time;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.guard.GateRequest;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.TimeSources;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.scope.IncomingCall;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** The gates at the calls of the {@link TimeSources}, and the source that a call at one of them runs. */
public final class TimeGates {
    private static final Map<CallKey, List<MockedMember>> BY_KEY =
            TimeSources.all(true).stream().collect(Collectors.groupingBy(CallKey::of));
    private static final GateRequest OF_READERS = requestFor(TimeSources.all(false));
    private static final GateRequest WITH_SLEEPS = requestFor(TimeSources.all(true));

    private TimeGates() {}

    private static GateRequest requestFor(List<MockedMember> sources) {
        return new GateRequest(
                "The clock", PlannedMember.allOf(sources), Lists.of(), "Put @MockTime in a class of the test folder");
    }

    public static GateRequest request(boolean withSleeps) {
        return withSleeps ? WITH_SLEEPS : OF_READERS;
    }

    static Collection<CallKey> keys() {
        return BY_KEY.keySet();
    }

    static String describe(CallKey key) {
        return sharing(key).get(0).toString();
    }

    /** Returns the source that the call runs, or null for another member that has the name of one. */
    static @Nullable MockedMember runBy(IncomingCall call) {
        for (MockedMember source : sharing(call.site().key())) {
            if (call.site().runs(source, call.receiver())) {
                return source;
            }
        }
        return null;
    }

    private static List<MockedMember> sharing(CallKey key) {
        return BY_KEY.getOrDefault(key, Lists.of());
    }
}
