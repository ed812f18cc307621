package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Count;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Verification;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.time.MockedTime;
import org.jspecify.annotations.Nullable;
import org.opentest4j.MultipleFailuresError;

/** Collects what the mocks have against a test or a class, and reports it without hiding the test's own result. */
final class FailureReport {
    /** What the JVM says of a null mock, and JUnit of a mock parameter that nobody supplies. */
    private static final List<String> MISSING_ANNOTATION = Lists.of(
            "Cannot invoke \"net.sf.surrogate.core.Mock",
            "No ParameterResolver registered for parameter [net.sf.surrogate.core.Mock");

    private final List<Throwable> failures = new ArrayList<>();
    /** The failures that may explain a test's own. An unmet count more likely follows from it. */
    private final List<Throwable> causes = new ArrayList<>();

    private final List<String> hints = new ArrayList<>();
    private final UnreachedJdkMocks unreached = new UnreachedJdkMocks();

    private final List<Mock> verified = new ArrayList<>();

    void verify(Mock mock, boolean strict, Set<Count> excused) {
        verified.add(mock);
        unreached.note(mock);

        causes.addAll(mock.remembered().all());
        add(MocksOff.during(() -> Verification.failuresOf(mock, strict, excused)));
    }

    void requireWoven(MockedMember member) {
        try {
            Guard.requireWoven(member);
        } catch (IllegalStateException obstacle) {
            addRemembered(Lists.of(obstacle));
        }
    }

    /**
     * Checks that the scope's substitutes have their gates. The gates of a clock, a field's value or a suppression may
     * be missing from a class that was loaded late.
     */
    void verifySubstitutes(Scope scope) {
        List<Runnable> checks = scope.substitutes().checks();
        for (Runnable check : checks) {
            try {
                check.run();
            } catch (IllegalStateException obstacle) {
                addRemembered(Lists.of(obstacle));
            }
        }
        if (!checks.isEmpty() && MockedTime.isUnreachedIn(scope)) {
            unreached.noteClock();
        }
    }

    /** Reports each {@code whenCalled} that nothing followed: as a failure in strict mode, and else as a warning. */
    void mentionBareRules(Scope scope) {
        for (String message : scope.usage().bareRules().take()) {
            if (scope.isStrict()) {
                failures.add(Failures.broken("Strict mode: " + message));
            } else {
                Failures.warn(message);
            }
        }
    }

    void addRemembered(List<Throwable> remembered) {
        causes.addAll(remembered);
        add(remembered);
    }

    /**
     * Adds the failures that are new. One mock's failure may have passed through another's answer, which remembers it
     * too.
     */
    void add(List<Throwable> found) {
        for (Throwable failure : found) {
            if (!failures.contains(failure)) {
                failures.add(failure);
            }
        }
    }

    /** Tells whether anything was found that is a mistake in the test's use of Surrogate, and no broken expectation. */
    boolean hasMisuse() {
        return hasMisuse(failures);
    }

    static boolean hasMisuse(List<Throwable> failures) {
        for (Throwable failure : failures) {
            if (failure instanceof Exception) {
                return true;
            }
        }
        return false;
    }

    void addHints(Collection<String> found) {
        hints.addAll(found);
    }

    /**
     * Throws the failures, or adds their causes and hints to the test's own. Throwing would turn an aborted test into a
     * failed one, so a test that has a result of its own keeps it.
     */
    void deliver(@Nullable Throwable own) {
        if (own != null) {
            causes.stream().distinct().filter(cause -> !mentions(own, cause)).forEach(own::addSuppressed);
            if (MISSING_ANNOTATION.stream().anyMatch(String.valueOf(own.getMessage())::startsWith)) {
                hints.add(
                        "A MockMethod gets its mock from @MockMethodOf, and a MockGroup from @MockAllOf. Add the annotation, or @MockTime for a MockClock.");
            }
            if (own instanceof NullPointerException) {
                verified.forEach(mock -> mock.history().nullResultHint().ifPresent(hints::add));
            }
            hints.forEach(hint -> own.addSuppressed(new Hint(hint)));
            mentionUnreached(own);
        } else if (!failures.isEmpty()) {
            Throwable all = combined();
            mentionUnreached(all);
            throw Failures.undeclared(all);
        }
    }

    /** Returns the failures as one, or null if there are none. */
    @Nullable
    Throwable withheld() {
        return failures.isEmpty() ? null : combined();
    }

    private void mentionUnreached(Throwable failure) {
        String hint = unreached.hintFor(failure);
        if (hint != null) {
            failure.addSuppressed(new Hint(hint));
        }
    }

    private Throwable combined() {
        Throwable first = failures.get(0);
        if (failures.size() == 1 && hints.isEmpty()) {
            return first;
        }
        String notes = hints.stream().map(hint -> "\n" + hint).collect(Collectors.joining());
        Throwable all;
        if (failures.size() == 1) {
            all = Failures.broken(first.getMessage() + notes);
        } else {
            all = Frames.cleaned(new MultipleFailuresError("Mocks failed" + notes, failures));
        }
        failures.forEach(all::addSuppressed);
        return all;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean mentions(Throwable own, Throwable failure) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable link = own; link != null && seen.add(link); link = link.getCause()) {
            seen.addAll(Lists.of(link.getSuppressed()));
        }
        return seen.contains(failure);
    }

    private static final class Hint extends RuntimeException {
        private static final long serialVersionUID = 1;

        Hint(String message) {
            super(message, null, false, false);
        }
    }
}
