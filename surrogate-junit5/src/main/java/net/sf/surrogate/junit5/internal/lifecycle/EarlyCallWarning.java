package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.Site;
import net.sf.surrogate.junit5.internal.binding.MockField;

/** Warns when a test's field initialiser makes main code reach a member whose mock is not live yet. */
final class EarlyCallWarning {
    private final Class<?> testClass;
    private final Set<String> testCode = new HashSet<>();
    private final List<MockedMember> members = new ArrayList<>();
    private final Set<MockedMember> warned = ConcurrentHashMap.newKeySet();

    EarlyCallWarning(ClassDeclarations declarations) {
        testClass = declarations.testClass();
        Hierarchy.of(testClass).forEach(type -> testCode.add(type.getName()));
        try {
            List<MockField> fields = new ArrayList<>(declarations.instanceFields());
            fields.addAll(declarations.staticFields());
            for (MockField field : fields) {
                members.addAll(field.variable().members());
                if (field.isStandIn()) {
                    testCode.add(field.field().getType().getName());
                }
            }
        } catch (IllegalArgumentException | IllegalStateException badDeclaration) {
            // Each test reports it as it starts.
        }
    }

    Scope.Watch watch() {
        return new Scope.Watch(members, this::reached);
    }

    private void reached(MockedMember member, Site site) {
        String within = site.within().getName();
        if (!testCode.contains(within) && warned.add(member)) {
            String initialiser = Stream.of(Frames.cleaned(new Throwable()).getStackTrace())
                    .filter(frame -> frame.getMethodName().equals("<init>") && testCode.contains(frame.getClassName()))
                    .reduce((inner, outer) -> outer)
                    .map(frame -> "\n  reached at " + frame)
                    .orElse("");
            Failures.warn(member + " ran for real while " + Values.nameOf(testClass) + " was being constructed,"
                    + " before its mocks are live. Move that line to a @BeforeEach method."
                    + initialiser);
        }
    }
}
