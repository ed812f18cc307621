package net.sf.surrogate.junit5;

import java.util.Optional;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.report.Failures;
import org.assertj.core.api.AssertionInfo;
import org.opentest4j.AssertionFailedError;

/** Throws an assertion's failure with the description or message that the user gave AssertJ. */
final class AssertionFailures {
    private AssertionFailures() {}

    static void report(AssertionInfo info, Optional<AssertionFailedError> verdict) {
        if (!verdict.isPresent()) {
            return;
        }
        AssertionFailedError failure = verdict.get();
        String description = "";
        if (info.description() != null) {
            description = info.description().value();
        }
        String prefix = description.isEmpty() ? "" : "[" + description + "] ";
        String message = prefix + Backports.orElse(info.overridingErrorMessage(), String.valueOf(failure.getMessage()));
        throw Failures.reworded(failure, message);
    }
}
