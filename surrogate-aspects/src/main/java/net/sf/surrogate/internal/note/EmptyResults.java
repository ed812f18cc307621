package net.sf.surrogate.internal.note;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.project.Root;

/** Finds the nulls and the blank instances that mocks gave, and that may have led to a failure. */
final class EmptyResults {
    private EmptyResults() {}

    /**
     * Returns a point for each mock that gave one. Where the failure points at some, it names only those.
     *
     * @param unexplained whether nothing else explains the failure, which the code may have reached by catching the first one
     */
    static List<String> among(List<Mock> mocks, Symptoms symptoms, boolean unexplained) {
        List<String> pointedAt = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Mock mock : mocks) {
            MockedMember member = mock.member();
            RecordedCall call = mock.history().kept().stream()
                    .filter(each -> gaveNothing(member, each) || gaveEmptyOptional(each, symptoms))
                    .findFirst()
                    .orElse(null);
            if (call == null) {
                continue;
            }
            if (pointsAt(symptoms, member) || call.result() instanceof Optional) {
                pointedAt.add(describe(member, call));
            } else if (symptoms.showNull()
                    || (unexplained
                            && call.source() == RecordedCall.Source.NOTHING
                            && !member.isConstructor()
                            && !isTestCode(call))) {
                others.add(describe(member, call));
            }
        }
        return pointedAt.isEmpty() ? others : pointedAt;
    }

    private static boolean gaveNothing(MockedMember member, RecordedCall call) {
        if (member.isConstructor()) {
            return call.source() == RecordedCall.Source.NOTHING;
        }
        return member.resultType() != void.class
                && call.source() != RecordedCall.Source.REAL_CODE
                && call.result() == null
                && call.thrown() == null;
    }

    private static boolean gaveEmptyOptional(RecordedCall call, Symptoms symptoms) {
        return call.source() == RecordedCall.Source.NOTHING
                && call.result() instanceof Optional
                && symptoms.mention("^No value present");
    }

    private static boolean pointsAt(Symptoms symptoms, MockedMember member) {
        if (member.isConstructor()) {
            Set<String> classes = Hierarchy.of(member.type()).stream()
                    .filter(type -> type != Object.class && !type.isInterface())
                    .map(Class::getName)
                    .collect(Collectors.toSet());
            return symptoms.passedThrough(frame -> classes.contains(frame.getClassName()));
        }
        return symptoms.mention("return value of \"[^\"(]*\\." + Pattern.quote(member.name()) + "\\(");
    }

    private static boolean isTestCode(RecordedCall call) {
        StackTraceElement caller = call.caller().frame();
        Root root = caller == null ? null : Root.holding(caller.getClassName().replace('.', '/'), Classes.testLoader());
        return root != null && root.isTestCode();
    }

    private static String describe(MockedMember member, RecordedCall call) {
        String called = call.caller().line("called");
        if (member.isConstructor()) {
            return member
                    + " is mocked, and gave an instance on which no constructor ran. Its fields are empty, and its methods are"
                    + " real. For one whose methods do nothing, give the test a field with @SurrogateMock @MockObject."
                    + called;
        }
        String with = member.parameterTypes().isEmpty() ? "" : " for " + call.describeArguments();
        return member + " is mocked, and returned " + (call.result() == null ? "null" : "an empty Optional") + with
                + ". If that was not meant, stub it before this call." + called;
    }
}
