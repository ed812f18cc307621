package net.sf.surrogate.internal.note;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.time.MockedTime;

/** What Surrogate saw during a test that has failed. It is added to that failure as a suppressed exception. */
public final class Note extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** How many points of one kind are made. */
    private static final int OF_A_KIND = 3;

    private Note(String message) {
        super(message, null, false, false);
    }

    /**
     * Adds the note to a failure, unless that has one or there is nothing to say. It never throws.
     *
     * @param code where the test's code starts
     */
    public static void addTo(Throwable failure, Scope scope, Collection<? extends Executable> code) {
        if (Stream.of(failure.getSuppressed()).anyMatch(Note.class::isInstance)) {
            return;
        }
        List<String> points;
        try {
            points = MocksOff.during(() -> pointsOn(new Symptoms(failure), scope, new ReachedCode(code)));
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError unreadable) {
            points = Lists.of("Surrogate could not read what its mocks have recorded (" + unreadable + ").");
        }
        if (!points.isEmpty()) {
            Note note = new Note(String.join("\n", points));
            failure.addSuppressed(note);
            if (failure.getSuppressed().length == 0) {
                // The failure takes no suppressed exception, as one that the JVM has made ahead does not.
                Failures.warn(String.valueOf(note.getMessage()));
            }
        }
    }

    private static List<String> pointsOn(Symptoms symptoms, Scope scope, ReachedCode code) {
        List<String> points = new ArrayList<>();
        if (symptoms.showMissingAnnotation()) {
            points.add(
                    "A MockMethod gets its mock from @MockMethodOf, and a MockGroup from @MockAllOf. Add the annotation, or @MockTime for a MockClock.");
        }
        if (symptoms.areOfRefusal()) {
            return points;
        }
        List<Mock> mocks = scope.usage().registered();
        MissedMocks missed = new MissedMocks(mocks, code, symptoms);
        List<String> earlier = EarlierAnswers.keptBy(code, scope, missed.namesOfUnused());
        add(earlier, points);
        add(missed.nearMisses(), points);
        add(EmptyResults.among(mocks, symptoms, points.isEmpty()), points);
        Set<String> strays = scope.usage().strayThreadHints();
        add(strays, points);
        if (earlier.isEmpty() && strays.isEmpty()) {
            add(missed.unreached(points.isEmpty()), points);
        }
        String time = MockedTime.noteIn(scope);
        if (time != null) {
            points.add(time);
        }
        return points;
    }

    private static void add(Collection<String> ofOneKind, List<String> points) {
        ofOneKind.stream().distinct().limit(OF_A_KIND).forEach(points::add);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // an internal class name would tell the user nothing
    public String toString() {
        return "Surrogate's note: " + getMessage();
    }
}
