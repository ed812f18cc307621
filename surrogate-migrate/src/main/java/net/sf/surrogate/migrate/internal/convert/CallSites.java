package net.sf.surrogate.migrate.internal.convert;

import java.util.function.Predicate;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.JavaType;

/**
 * Constructors and the JDK's static methods are mocked where they are called: by PowerMock in the prepared classes, and
 * by Surrogate in all of the project's. This finds where the difference would show.
 */
final class CallSites {
    private final Family family;
    private final SourceIndex sources;

    CallSites(Setting setting) {
        family = setting.family();
        sources = setting.sources();
    }

    /** Whether PowerMock replaced any {@code new} of the type. */
    boolean isConstructed(String type) {
        if (family.preparesByPattern()
                || family.preparedClasses().stream()
                        .flatMap(sources.calls()::calleesIn)
                        .anyMatch(constructorOf(type))) {
            return true;
        }
        refuseLibraries();
        return false;
    }

    void checkConstructors(String type) {
        refuseUnprepared(type, constructorOf(type));
    }

    void checkStatics(String type) {
        if (type.startsWith("java.")) {
            Predicate<JavaType.Method> mocked =
                    method -> method.hasFlags(Flag.Static) && ownerOf(method).equals(type);
            if (family.preparedClasses().stream()
                    .filter(caller -> !family.declares(caller))
                    .flatMap(sources.calls()::calleesIn)
                    .noneMatch(mocked)) {
                refuseLibraries();
            }
            refuseUnprepared(type, mocked);
        }
    }

    private static Predicate<JavaType.Method> constructorOf(String type) {
        return method -> method.isConstructor() && ownerOf(method).equals(type);
    }

    private static String ownerOf(JavaType.Method method) {
        return Types.name(method.getDeclaringType());
    }

    private void refuseLibraries() {
        for (String caller : family.preparedClasses()) {
            if (!sources.hasSource(caller) && !caller.startsWith("java.") && !family.mocksStaticsOf(caller)) {
                throw new Unconvertible("the call may be made in " + caller
                        + ", which is not among the sources; Surrogate mocks it only in the project");
            }
        }
    }

    private void refuseUnprepared(String type, Predicate<JavaType.Method> mocked) {
        Stream<JavaType.Method> fromTheTests =
                family.preparedClasses().stream().filter(family::declares).flatMap(sources.calls()::calleesIn);
        for (JavaType.Method caller : sources.calls().reachedFrom(fromTheTests, this::runsForReal)) {
            // A constructor that calls this(..) or super(..) constructs nothing.
            boolean delegates = caller.isConstructor() && Types.isSubtype(caller.getDeclaringType(), type);
            if (!family.prepares(ownerOf(caller))
                    && !delegates
                    && sources.calls().calleesOf(caller).stream().anyMatch(mocked)) {
                throw new Unconvertible(ownerOf(caller) + " is not prepared, so its use of " + type
                        + " is real, and Surrogate would mock it");
            }
        }
    }

    private boolean runsForReal(JavaType.Method method) {
        if (method.hasFlags(Flag.Static)) {
            return !family.mocksStaticsOf(ownerOf(method));
        }
        return !family.mocksConstructorsOf(ownerOf(method)) && !family.mocksObjectsOf(ownerOf(method));
    }
}
