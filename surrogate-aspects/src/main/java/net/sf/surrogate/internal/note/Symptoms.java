package net.sf.surrogate.internal.note;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;

/** What a failure shows, with its causes and the exceptions that it has suppressed. */
final class Symptoms {
    /** What the JVM says of a null mock, and JUnit of a mock parameter that nobody supplies. */
    private static final List<String> MISSING_ANNOTATION = Lists.of(
            "Cannot invoke \"net.sf.surrogate.core.Mock",
            "No ParameterResolver registered for parameter [net.sf.surrogate.core.Mock");

    private final Throwable failure;
    private final List<Throwable> all;

    Symptoms(Throwable failure) {
        this.failure = failure;
        all = Failures.within(failure);
    }

    boolean showMissingAnnotation() {
        return MISSING_ANNOTATION.stream().anyMatch(String.valueOf(failure.getMessage())::startsWith);
    }

    /** Tells whether Surrogate refused the test's set-up, which its message explains. */
    boolean areOfRefusal() {
        return Failures.isRefusal(failure);
    }

    /** Tells whether something tripped over a null, or complains of one. */
    boolean showNull() {
        return all.stream().anyMatch(NullPointerException.class::isInstance) || mention("\\bnull\\b");
    }

    /** Tells whether a part of one of the messages matches the regular expression. */
    boolean mention(String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        return all.stream()
                .anyMatch(each ->
                        wanted.matcher(Backports.orElse(each.getMessage(), "")).find());
    }

    /** Tells whether one of the exceptions was thrown at or below a frame that passes the test. */
    boolean passedThrough(Predicate<StackTraceElement> wanted) {
        return all.stream().flatMap(each -> Stream.of(each.getStackTrace())).anyMatch(wanted);
    }
}
