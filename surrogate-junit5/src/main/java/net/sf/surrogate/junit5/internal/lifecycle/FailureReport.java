package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mock.Count;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Verification;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.scope.Scope;
import org.jspecify.annotations.Nullable;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

/** Collects what the mocks have against a test or a class, and reports it without hiding the test's own result. */
final class FailureReport {
    private final List<Throwable> failures = new ArrayList<>();
    /** The failures that may explain a test's own. An unmet count more likely follows from it. */
    private final List<Throwable> causes = new ArrayList<>();

    void verify(Mock mock, boolean strict, Set<Count> excused) {

        causes.addAll(mock.remembered().all());
        add(MocksOff.during(() -> Verification.failuresOf(mock, strict, excused)));
    }

    /** Runs a check that gates are in place, and keeps its failure. They may be missing from a class that was loaded late. */
    void check(Runnable check) {
        try {
            check.run();
        } catch (IllegalStateException obstacle) {
            addRemembered(Lists.of(obstacle));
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

    /**
     * Throws the failures, or adds their causes to the test's own. Throwing would turn an aborted test into a failed one, so a
     * test that has a result of its own keeps it.
     *
     * @param note adds the note to the failure that the user will see
     */
    void deliver(@Nullable Throwable own, Consumer<Throwable> note) {
        if (own != null) {
            List<Throwable> shown = Failures.within(own);
            causes.stream().distinct().filter(cause -> !shown.contains(cause)).forEach(own::addSuppressed);
            if (!isAbortion(own)) {
                note.accept(own);
            }
        } else if (!failures.isEmpty()) {
            Throwable all = combined();
            note.accept(all);
            throw Failures.undeclared(all);
        }
    }

    /** Tells whether the test was given up, as by a failed assumption, under any runner. */
    private static boolean isAbortion(Throwable own) {
        return own instanceof TestAbortedException
                || Hierarchy.of(own.getClass()).stream()
                        .map(Class::getName)
                        .anyMatch(name -> name.equals("org.junit.internal.AssumptionViolatedException")
                                || name.equals("org.testng.SkipException"));
    }

    /** Returns the failures as one, or null if there are none. */
    @Nullable
    Throwable withheld() {
        return failures.isEmpty() ? null : combined();
    }

    private Throwable combined() {
        if (failures.size() == 1) {
            return failures.get(0);
        }
        Throwable all = Frames.cleaned(new MultipleFailuresError("Mocks failed", failures));
        failures.forEach(all::addSuppressed);
        return all;
    }
}
