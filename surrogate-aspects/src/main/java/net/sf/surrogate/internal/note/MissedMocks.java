package net.sf.surrogate.internal.note;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.GroupCalls;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.mock.Standing;
import net.sf.surrogate.internal.mock.Verification;
import net.sf.surrogate.internal.mock.WantedCalls;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.ObjectMocks;
import net.sf.surrogate.internal.settings.Settings;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Finds the stubs that were never used and the mocks that no call reached, and what the code did in their place. */
final class MissedMocks {
    /** How many unused stubs are compared with the calls. */
    private static final int COMPARED = 50;

    private static final int LISTED = 3;
    private static final int CALLS_LISTED = 8;

    private final List<Mock> mocks;
    private final ReachedCode code;
    private final Symptoms symptoms;
    private final List<String> nearMisses = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();
    private final Set<String> untouched = new LinkedHashSet<>();
    private final Set<MockedMember> perhapsInALibrary = new LinkedHashSet<>();

    MissedMocks(List<Mock> mocks, ReachedCode code, Symptoms symptoms) {
        this.mocks = mocks;
        this.code = code;
        this.symptoms = symptoms;
        int compared = 0;
        for (Mock mock : mocks) {
            List<WantedCalls> stubs = WantedCalls.unmetBy(mock);
            for (int i = 0; i < stubs.size() && compared < COMPARED; i++, compared++) {
                explain(stubs.get(i), mock);
            }
            // Nobody expects a call of each member of a group.
            if (stubs.isEmpty()
                    && mock.standing() == Standing.DECLARED
                    && !mock.wasReached()
                    && Verification.allowsCalls(mock)) {
                explainUnreached(mock.member(), true, "No call reached the mock of " + mock.member() + ".");
            }
        }
    }

    /** Returns a point for each miss that has a likely reason. */
    List<String> nearMisses() {
        return nearMisses;
    }

    /** Explains a stub by the first link of its chain that no call met. */
    private void explain(WantedCalls stub, Mock mock) {
        WantedCalls missed = stub;
        for (WantedCalls link = stub.previous(); link != null; link = link.previous()) {
            if (!link.wereMadeAmong(mocksOf(link.member()))) {
                missed = link;
            }
        }
        String start = "The stub of " + stub + " was never used"
                + (missed.equals(stub) ? "." : ", since no call met its link " + missed + ".");
        String nearest = missed.nearestAmong(mocksOf(missed.member()));
        if (nearest != null) {
            if (!symptoms.mention(Pattern.quote(missed.filter() + "; expected") + "|"
                    + Pattern.quote(missed.filter() + " was never used"))) {
                nearMisses.add(start + "\n  nearest call: " + nearest);
            }
            return;
        }
        String others = recordedOverloadOf(missed.member()) == null ? otherCallsOn(missed) : "";
        boolean needsGates = mock.standing() != Standing.OF_OBJECT
                && !(missed.member().isAbstract() && mock.standing().onlyWatches());
        if (!others.isEmpty()) {
            nearMisses.add(start + " On that object the code called " + others + ".");
        } else if (ObjectMocks.of(missed.filter().receiver()) != null && recordedOverloadOf(missed.member()) == null) {
            untouched.add(Values.describe(missed.filter().receiver()));
        } else if (!explainUnreached(missed.member(), needsGates, start)) {
            unused.add(stub.toString());
        }
    }

    private List<Mock> mocksOf(MockedMember member) {
        return mocks.stream()
                .filter(other -> areOfOneMethod(member, other.member()))
                .collect(Collectors.toList());
    }

    /** Lists the methods that were called on the mock object that the calls were wanted on. */
    private String otherCallsOn(WantedCalls wanted) {
        Set<String> names = new LinkedHashSet<>();
        for (GroupCalls.Entry entry : new GroupCalls(mocks.stream()
                        .filter(mock -> mock.standing() == Standing.OF_OBJECT)
                        .collect(Collectors.toList()))
                .inOrder()) {
            if (wanted.namesReceiverOf(entry.call())) {
                names.add(entry.member().name());
            }
        }
        return names.stream().limit(CALLS_LISTED).collect(Collectors.joining(", "));
    }

    /** Returns the names of the members whose stubs were never used. */
    Set<String> namesOfUnused() {
        return mocks.stream()
                .filter(mock -> !WantedCalls.unmetBy(mock).isEmpty())
                .map(mock -> mock.member().name())
                .collect(Collectors.toSet());
    }

    private static boolean areOfOneMethod(MockedMember one, MockedMember other) {
        return one.name().equals(other.name())
                && one.parameterTypes().equals(other.parameterTypes())
                && areRelated(one, other);
    }

    private static boolean areRelated(MockedMember one, MockedMember other) {
        return one.type().isAssignableFrom(other.type()) || other.type().isAssignableFrom(one.type());
    }

    /** Looks for the reason why no call reached a mock, and tells whether the note will speak of it.
     *
     * @param needsGates false if the calls are meant for a mock object, which any caller reaches
     */
    private boolean explainUnreached(MockedMember member, boolean needsGates, String start) {
        String reason = recordedOverloadOf(member);
        if (reason == null && member.isConstructor()) {
            reason = subclassInPlaceOf(member);
        }
        if (reason == null) {
            reason = writtenOverloadOf(member);
        }
        boolean readsEnvironment =
                member.type() == System.class && member.name().equals("getenv");
        String advice =
                " To set a variable for every way to read it, in libraries and child processes too, use @MockEnv.";
        if (reason != null || readsEnvironment) {
            nearMisses.add(start + (readsEnvironment ? advice : "") + Backports.orElse(reason, ""));
            return true;
        }
        boolean isGatedAtCalls =
                member.isConstructor() || Hierarchy.isJdk(member.executable().getDeclaringClass());
        if (isGatedAtCalls && needsGates) {
            perhapsInALibrary.add(member);
            return true;
        }
        return false;
    }

    private @Nullable String recordedOverloadOf(MockedMember member) {
        for (Mock other : mocks) {
            List<RecordedCall> calls = other.history().kept();
            if (!calls.isEmpty()
                    && other.member().name().equals(member.name())
                    && areRelated(member, other.member())
                    && !areOfOneMethod(member, other.member())) {
                return " Another overload was called: " + other.member() + " with "
                        + calls.get(0).describeArguments() + "."
                        + calls.get(0).caller().line("called");
            }
        }
        return null;
    }

    private @Nullable String subclassInPlaceOf(MockedMember constructor) {
        String type = ClassFiles.nameOf(constructor.type());
        ReachedCode.Use creation =
                code.find(use -> use.isCreation() && !use.owner().equals(type) && code.isSubtype(use.owner(), type));
        if (creation == null) {
            return null;
        }
        String subclass = creation.owner().replaceFirst(".*[/$]", "");
        return " It covers new " + Values.nameOf(constructor.type())
                + "(..), and not the super(..) of a subclass. The code makes a " + subclass
                + ", so mock the constructor of " + subclass + " in its place."
                + creation.place().line("made");
    }

    private @Nullable String writtenOverloadOf(MockedMember member) {
        PlannedMember planned = PlannedMember.of(member);
        Predicate<ReachedCode.Use> hasName = use -> use.name().equals(member.name())
                && (member.isConstructor()
                        ? use.isCreation() && use.owner().equals(planned.type())
                        : code.isSubtype(use.owner(), planned.declarer()));
        if (code.find(hasName.and(
                        use -> use.descriptor().startsWith(planned.method().parameters())))
                != null) {
            return null;
        }
        ReachedCode.Use other = code.find(hasName);
        if (other == null) {
            return null;
        }
        String parameters = Stream.of(Type.getArgumentTypes(other.descriptor()))
                .map(type -> type.getClassName().replaceFirst(".*[.$]", ""))
                .collect(Collectors.joining(", ", "(", ")"));
        String head = member.isConstructor()
                ? "new " + Values.nameOf(member.type())
                : Values.nameOf(member.type()) + "." + member.name();
        return " The code has a call of another overload, " + head + parameters + "."
                + other.place().line("written");
    }

    /**
     * Returns the points on what no call reached, and nothing explains.
     *
     * @param alone whether the note has no other point. If it has, an unused stub most likely follows from that.
     */
    List<String> unreached(boolean alone) {
        List<String> points = new ArrayList<>();
        if (!perhapsInALibrary.isEmpty()) {
            points.add("No call reached the mock of " + listed(perhapsInALibrary)
                    + ". A JDK member or a constructor is mocked where the project calls"
                    + " it. If the call is in a library, or in a jar that was taken for one, add its package to "
                    + Settings.INCLUDE + ".");
        }
        if (alone && !untouched.isEmpty()) {
            points.add(
                    "Nothing called " + listed(untouched)
                            + ", which the test has stubbed. If the code makes its own object, add @SurrogateMock to the field."
                            + " If the test hands it over, do that in a set-up method: an annotated field is still null in the test's own initialisers.");
        }
        if (alone && !unused.isEmpty()) {
            points.add("No call reached the stub of " + listed(unused) + ".");
        }
        return points;
    }

    private static String listed(Collection<?> all) {
        return all.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "))
                + (all.size() > LISTED ? " and others" : "");
    }
}
