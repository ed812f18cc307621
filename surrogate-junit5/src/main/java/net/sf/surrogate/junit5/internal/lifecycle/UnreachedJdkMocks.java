package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Standing;
import net.sf.surrogate.internal.settings.Settings;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** Collects the mocks of JDK members that no call reached. One may explain a failure: the call may be a library's. */
final class UnreachedJdkMocks {
    private static final int LISTED = 3;

    private final List<Mock> mocks = new ArrayList<>(0);

    private boolean clock;

    void noteClock() {
        clock = true;
    }

    void note(Mock mock) {
        if (Hierarchy.isJdk(mock.member().executable().getDeclaringClass())) {
            mocks.add(mock);
        }
    }

    /** Returns a hint for the failure, or null if there is nothing to add to what it says. */
    @Nullable
    String hintFor(Throwable failure) {
        // Nobody expects a call of each member of a group, unless it was stubbed.
        Stream<String> ofMocks = mocks.stream()
                .filter(mock -> !mock.wasReached() && (mock.hasOutcome() || mock.standing() == Standing.DECLARED))
                .map(mock -> mock.member().toString())
                .distinct();
        Stream<String> ofClock = clock ? Stream.of("the time") : Stream.empty();
        List<String> members = Stream.concat(ofMocks, ofClock).collect(Collectors.toList());
        if (members.isEmpty()
                || failure instanceof TestAbortedException
                || String.valueOf(failure.getMessage()).contains(Settings.INCLUDE)) {
            return null;
        }
        String listed = String.join(", ", members.subList(0, Math.min(members.size(), LISTED)));
        String others = members.size() > LISTED ? " and others" : "";
        return "No call reached the mock of " + listed + others
                + ". A JDK member is mocked where the project calls it. If the call is in a library, or in a jar"
                + " that was taken for one, add its package to " + Settings.INCLUDE + ".";
    }
}
