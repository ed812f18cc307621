package net.sf.surrogate.junit5.internal.declare;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.gate.ConstructorGate;
import net.sf.surrogate.internal.guard.GateRequest;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.junit5.SuppressConstructor;

/** Puts {@code @SuppressConstructor} into effect. */
final class SuppressedConstructors {
    private SuppressedConstructors() {}

    /** Suppresses the constructors that are named on a test method, or on a test class and its supertypes. */
    static void declareIn(Scope scope, AnnotatedElement element) {
        for (SuppressConstructor annotation : Annotations.allOn(element, SuppressConstructor.class)) {
            for (Class<?> type : annotation.value()) {
                ConstructorGate.Suppression suppression = new ConstructorGate.Suppression(type);
                GateRequest gates = gatesFor(type, suppression.skipped());
                gates.run();
                scope.substitutes().put(suppression, gates);
            }
        }
    }

    private static GateRequest gatesFor(Class<?> type, List<Class<?>> skipped) {
        String subject = "@SuppressConstructor(" + Values.nameOf(type) + ".class)";
        if (type.isInterface() || type.isArray() || type.isPrimitive()) {
            throw Failures.badArgument(subject + ": " + Values.nameOf(type)
                    + " has no constructor. Name the class whose constructor runs.");
        }
        // A constructor's mock covers only new, so it has to be that of the class which the code names there.
        String instead = " Mock the constructor of the subclass that the code makes with new: add type = "
                + (skipped.isEmpty() ? "TheSubclass" : Values.nameOf(type))
                + ".class to a @MockMethodOf(name = \"<init>\"). Or get an instance of it from Whitebox.newInstance(..).";
        if (skipped.isEmpty()) {
            throw Failures.badArgument(subject + ": It belongs to the JDK, which is never woven." + instead);
        }
        Class<?> ofJdk = skipped.get(skipped.size() - 1).getSuperclass();
        if (Stream.of(ofJdk.getDeclaredConstructors()).noneMatch(SuppressedConstructors::isUsable)) {
            String fix = Enum.class.isAssignableFrom(type) ? " Mock what the constructor calls." : instead;
            throw Failures.badArgument(subject + ": It descends from " + ofJdk.getName() + ", one of whose constructors"
                    + " must run, and that has no public or protected one without parameters." + fix);
        }
        List<PlannedMember> members = skipped.stream()
                .map(owner -> PlannedMember.ofConstructors(ClassFiles.nameOf(owner)))
                .collect(Collectors.toList());
        return new GateRequest(subject, members, skipped, "Put the annotation in a class of the test folder");
    }

    private static boolean isUsable(Constructor<?> constructor) {
        return constructor.getParameterCount() == 0
                && (constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }
}
