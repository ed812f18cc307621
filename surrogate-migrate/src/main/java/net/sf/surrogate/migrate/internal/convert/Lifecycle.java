package net.sf.surrogate.migrate.internal.convert;

import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.J;

/** JUnit 4's kinds of method. */
public final class Lifecycle {
    private Lifecycle() {}

    public static boolean isTest(J.MethodDeclaration method) {
        return Calls.hasAnnotation(
                method.getLeadingAnnotations(), "org.junit.Test", "org.junit.experimental.theories.Theory");
    }

    static boolean makesTheTest(J.MethodDeclaration method) {
        return method.isConstructor()
                || Calls.hasAnnotation(method.getLeadingAnnotations(), "org.junit.runners.Parameterized$Parameters");
    }

    static boolean isBefore(J.MethodDeclaration method) {
        return Calls.hasAnnotation(method.getLeadingAnnotations(), "org.junit.Before");
    }

    static boolean isPerClass(J.MethodDeclaration method) {
        return Calls.hasAnnotation(method.getLeadingAnnotations(), "org.junit.BeforeClass", "org.junit.AfterClass");
    }

    /** Whether any test framework would run tests of this class, declared or inherited. */
    public static boolean isTestClass(J.ClassDeclaration type) {
        return !type.hasModifier(J.Modifier.Type.Abstract)
                && (isJunit3(type) || hasMethodWith(type, ".*\\.(Test|Theory|ParameterizedTest)"));
    }

    static boolean hasTests(J.ClassDeclaration type) {
        return hasMethodWith(type, "org\\.junit\\.(Test|experimental\\.theories\\.Theory)");
    }

    private static boolean hasMethodWith(J.ClassDeclaration type, String annotationPattern) {
        return Members.methods(type.getType()).stream()
                .flatMap(method -> method.getAnnotations().stream())
                .anyMatch(annotation -> Types.name(annotation).matches(annotationPattern));
    }

    static boolean isJunit3(J.ClassDeclaration type) {
        return Types.isSubtype(type.getType(), "junit.framework.TestCase");
    }
}
