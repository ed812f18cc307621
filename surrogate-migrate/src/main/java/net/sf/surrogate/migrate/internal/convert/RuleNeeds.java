package net.sf.surrogate.migrate.internal.convert;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.J;

/** Which classes of a family need Surrogate's rule, as the converted files tell. */
final class RuleNeeds {
    private final List<Draft> drafts;

    RuleNeeds(List<Draft> drafts) {
        this.drafts = drafts;
    }

    /** Whether the class, a relative by inheritance or any helper mocks through Surrogate. */
    boolean perTest(J.ClassDeclaration type) {
        return drafts.stream()
                .anyMatch(draft -> draft.mocking.stream().anyMatch(use -> reaches(draft.file, use, type)));
    }

    private static boolean reaches(JavaFile file, J use, J.ClassDeclaration type) {
        Optional<J.ClassDeclaration> test = file.enclosing(use, J.ClassDeclaration.class).stream()
                .filter(Lifecycle::hasTests)
                .findFirst();
        boolean inHelper = file.methodAround(use)
                .filter(method -> method.hasModifier(J.Modifier.Type.Static)
                        && !method.hasModifier(J.Modifier.Type.Private)
                        && !Lifecycle.isPerClass(method))
                .isPresent();
        return !test.isPresent()
                || inHelper
                || Types.isSubtype(type.getType(), Types.name(test.get().getType()))
                || Types.isSubtype(test.get().getType(), Types.name(type.getType()));
    }

    /** Whether mocks may be made outside any test: in a {@code @BeforeClass} method, or in a helper that it calls. */
    boolean perClass() {
        Set<String> mockingMethods = new HashSet<>();
        drafts.forEach(draft -> draft.mocking.forEach(
                use -> draft.file.methodAround(use).ifPresent(method -> mockingMethods.add(method.getSimpleName()))));
        return drafts.stream()
                .anyMatch(draft -> draft.file.all(J.MethodDeclaration.class).stream()
                        .filter(Lifecycle::isPerClass)
                        .anyMatch(method -> mockingMethods.contains(method.getSimpleName())
                                || draft.file.within(method, J.MethodInvocation.class).stream()
                                        .anyMatch(call -> mockingMethods.contains(call.getSimpleName()))));
    }
}
