package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** Reads {@code method(..)}, {@code constructor(..)} and PowerMock's other ways to pick members. */
final class MemberSelectors {
    private MemberSelectors() {}

    static JavaType.Method single(Draft draft, Expression selector) {
        List<JavaType.Method> members = read(draft, selector);
        if (members.size() != 1) {
            throw new Unconvertible(draft.file.text(selector) + " does not name one member");
        }
        return members.get(0);
    }

    static List<JavaType.Method> read(Draft draft, Expression selector) {
        dropVariable(draft, selector);
        if (!(draft.variables.resolve(selector) instanceof J.MethodInvocation call)
                || !(Api.POWERMOCKITO.declares(call) || Api.WHITEBOX.declares(call) || isReflective(call))) {
            throw new Unconvertible("the member " + draft.file.text(selector) + " is only known at run time");
        }
        draft.silenced.add(call);
        List<Expression> arguments = new ArrayList<>(Calls.arguments(call));
        if (isReflective(call)) {
            arguments.add(0, Objects.requireNonNull(call.getSelect()));
        }
        if (Types.isSubtype(arguments.get(0).getType(), "java.lang.reflect.Executable")
                || call.getSimpleName().endsWith("sDeclaredIn")) {
            return arguments.stream()
                    .flatMap(argument -> ofEach(draft, call, argument).stream())
                    .collect(Collectors.toList());
        }
        JavaType.Class type = draft.classOf(arguments.get(0));
        List<Expression> rest = arguments.subList(1, arguments.size());
        boolean named = !rest.isEmpty() && TypeUtils.isString(rest.get(0).getType());
        return switch (call.getSimpleName()) {
            case "method", "getMethod", "getDeclaredMethod" ->
                named
                        ? withParameters(
                                draft, Members.named(type, draft.constant(rest.get(0))), rest.subList(1, rest.size()))
                        : withParameters(draft, Members.methods(type), rest);
            case "methods", "getMethods" ->
                rest.stream()
                        .flatMap(name -> Members.named(type, draft.constant(name)).stream())
                        .collect(Collectors.toList());
            case "constructor", "getConstructor", "getDeclaredConstructor", "defaultConstructorIn" ->
                withParameters(draft, Members.constructors(type), rest);
            default -> throw new Unconvertible("Surrogate has nothing like " + call.getSimpleName() + "(..)");
        };
    }

    /** A local variable that only PowerMock reads is not needed once the member is named in its place. */
    private static void dropVariable(Draft draft, Expression selector) {
        draft.variables
                .declaration(selector)
                .filter(variable -> !draft.variables.isField(variable)
                        && draft.variables.uses(variable).stream().allMatch(use -> isArgumentOfPowerMock(draft, use)))
                .map(draft.variables::statement)
                .filter(statement -> statement.getVariables().size() == 1)
                .ifPresent(draft.edits::remove);
    }

    private static boolean isArgumentOfPowerMock(Draft draft, Expression argument) {
        return draft.file.parent(argument) instanceof J.MethodInvocation user
                && PowerMockUses.isImport(Calls.owner(user));
    }

    private static boolean isReflective(J.MethodInvocation call) {
        return Calls.owner(call).equals("java.lang.Class")
                && call.getSimpleName().matches("get(Declared)?(Method|Constructor)");
    }

    private static List<JavaType.Method> ofEach(Draft draft, J.MethodInvocation call, Expression argument) {
        if (!call.getSimpleName().endsWith("DeclaredIn")) {
            return read(draft, argument);
        }
        boolean constructors = call.getSimpleName().startsWith("constructors");
        return draft.classOf(argument).getMethods().stream()
                .filter(method -> method.isConstructor() == constructors)
                .collect(Collectors.toList());
    }

    /** Without parameter types, the only candidate is meant, whatever its parameters. */
    static List<JavaType.Method> withParameters(
            Draft draft, List<JavaType.Method> candidates, List<Expression> literals) {
        if (literals.isEmpty() && candidates.size() == 1) {
            return candidates;
        }
        List<JavaType> wanted =
                literals.stream().map(literal -> parameterType(draft, literal)).collect(Collectors.toList());
        List<JavaType.Method> found = candidates.stream()
                .filter(method -> Members.signature(method.getParameterTypes()).equals(Members.signature(wanted)))
                .collect(Collectors.toList());
        if (found.isEmpty()) {
            throw new Unconvertible("no member has the name and the parameter types that are given");
        }
        return found;
    }

    private static JavaType parameterType(Draft draft, Expression literal) {
        JavaType type = Types.isClassLiteral(literal)
                ? ((J.FieldAccess) literal).getTarget().getType()
                : null;
        return type == null ? draft.classOf(literal) : type;
    }

    /** Whether a call of {@code Whitebox} only picks the member for a call of PowerMock's. */
    static boolean isPartOfOne(Draft draft, J.MethodInvocation call) {
        return call.getSimpleName().matches("get(Methods?|Constructor)")
                && (isArgumentOfPowerMock(draft, call)
                        || draft.file.parent(call) instanceof J.VariableDeclarations.NamedVariable);
    }
}
