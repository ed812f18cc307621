package net.sf.surrogate.internal.statics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.StaticState;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.gate.FreshClass;
import net.sf.surrogate.internal.gate.StaticInitialiser;
import net.sf.surrogate.internal.guard.GateRequest;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.project.TypeNames;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import org.objectweb.asm.tree.ClassNode;

/** Puts the classes that {@code @FreshStatics} names, and their nested classes, into a scope. */
public final class FreshState {
    private static final ClassValue<List<Part>> PARTS = new ClassValue<>() {
        @Override
        protected List<Part> computeValue(Class<?> type) {
            return partsOf(type);
        }
    };

    /** The named class or one that is nested in it. */
    private record Part(Class<?> type, GateRequest gates, FreshClass fresh) {}

    private FreshState() {}

    /** Gives the scope the classes' static state anew, or throws why it cannot. */
    public static void putIn(Scope scope, Collection<Class<?>> types) {
        List<Part> parts = new ArrayList<>();
        for (Class<?> type : types) {
            PARTS.get(type).stream().filter(part -> !part.fresh.isIn(scope)).forEach(parts::add);
        }
        for (Part part : parts) {
            part.gates.run();
            StaticInitialiser.requireUsable(part.type);
        }
        if (!parts.isEmpty()) {
            ReflectionHooks.REQUEST.run();
        }
        parts.forEach(part -> part.fresh.putIn(scope));
    }

    private static void requireRenewable(Class<?> type) {
        String name = Values.nameOf(type);
        if (type.isArray() || type.isPrimitive()) {
            throw Failures.badArgument(name + " has no static fields. Name the class that holds the state.");
        }
        if (Hierarchy.isJdk(type)) {
            throw Failures.badArgument(name
                    + " belongs to the JDK, whose state cannot be made anew. Mock the method that gives that state.");
        }
        if (Enum.class.isAssignableFrom(type)) {
            throw Failures.badArgument(
                    name
                            + " is an enum, whose constants must stay the same objects. Mock its methods, or set its fields with Whitebox.");
        }
        if (!new TypeIndex(type.getClassLoader()).get(ClassFiles.nameOf(type)).isKnown()) {
            throw Failures.badArgument(
                    name
                            + " has no class file to read its initialiser from. Name a class that was compiled with the project.");
        }
    }

    private static List<Part> partsOf(Class<?> named) {
        requireRenewable(named);
        ClassLoader loader = named.getClassLoader();
        List<Part> parts = new ArrayList<>();
        for (ClassNode file : StaticState.classesIn(ClassFiles.nameOf(named), new TypeIndex(loader))) {
            Class<?> type = TypeNames.load(file.name.replace('/', '.'), loader);
            GateRequest gates = new GateRequest(
                    "Fresh static state of " + Values.nameOf(type),
                    PlannedMember.ofFreshState(file),
                    Lists.of(type),
                    "Put the annotation in a class of the test folder");
            Set<String> fields =
                    StaticState.fieldsOf(file).stream().map(field -> field.name).collect(Collectors.toSet());
            parts.add(new Part(type, gates, new FreshClass(type, fields, gates, new InitialiserCopy(type, gates))));
        }
        return parts;
    }
}
