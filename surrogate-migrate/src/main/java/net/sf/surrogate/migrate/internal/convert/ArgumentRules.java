package net.sf.surrogate.migrate.internal.convert;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Writes Mockito's matchers as Surrogate's, for a member that is mocked by name. */
final class ArgumentRules {
    private static final Map<String, String> TYPES = Backports.mapOf(
            "anyString", "java.lang.String",
            "anyBoolean", "java.lang.Boolean",
            "anyByte", "java.lang.Byte",
            "anyChar", "java.lang.Character",
            "anyShort", "java.lang.Short",
            "anyInt", "java.lang.Integer",
            "anyLong", "java.lang.Long",
            "anyFloat", "java.lang.Float",
            "anyDouble", "java.lang.Double",
            "anyIterable", "java.lang.Iterable",
            "anyCollection", "java.util.Collection",
            "anyList", "java.util.List",
            "anySet", "java.util.Set",
            "anyMap", "java.util.Map");

    private ArgumentRules() {}

    static boolean isMatcher(Expression argument) {
        return Calls.bare(argument) instanceof J.MethodInvocation call
                && (Calls.owner(call).equals("org.mockito.ArgumentCaptor")
                        ? call.getSimpleName().equals("capture")
                        : Api.MOCKITO.declares(call) && !Api.MOCKITO.declares(call, "mock", "spy"));
    }

    static Code translate(Draft draft, List<Expression> arguments) {
        if (arguments.stream().noneMatch(ArgumentRules::isMatcher)) {
            return draft.asWritten(arguments);
        }
        List<Code> rules = arguments.stream()
                .map(argument -> translate(draft, argument, arguments.size() == 1))
                .collect(Collectors.toList());
        return Code.join(", ", rules);
    }

    private static Code translate(Draft draft, Expression argument, boolean alone) {
        if (!isMatcher(argument) || !(Calls.bare(argument) instanceof J.MethodInvocation matcher)) {
            return Code.of(argument);
        }
        String name = matcher.getSimpleName().replaceFirst("Of$", "");
        List<Expression> operands = Calls.arguments(matcher);
        // Mockito 1's any… matchers check neither the type nor for null.
        if (name.startsWith("any")
                && (draft.setting.fromMockito1() || (operands.isEmpty() && !TYPES.containsKey(name)))) {
            return Code.call(Names.ARGS, "anyArg");
        }
        if (TYPES.containsKey(name)) {
            return Code.call(Names.ARGS, "anyOfType", Code.of(Code.type(TYPES.get(name)), ".class"));
        }
        return switch (name) {
            case "any", "isA" -> Code.call(Names.ARGS, "anyOfType", operands.get(0));
            case "eq", "aryEq" ->
                Code.of(
                        alone && operands.get(0).getType() instanceof JavaType.Array ? "(Object) " : "",
                        operands.get(0));
            case "same" -> Code.call(Names.ARGS, "sameAs", operands.get(0));
            case "isNull" -> Code.of(alone ? "(Object) null" : "null");
            case "notNull", "isNotNull" -> Code.call(Names.ARGS, "anyOfType", "Object.class");
            case "contains", "startsWith", "endsWith" -> text(draft, name, operands.get(0));
            default ->
                throw new Unconvertible(
                        "Mockito's " + name + "() cannot match an argument of a member that is mocked by name");
        };
    }

    private static Code text(Draft draft, String test, Expression part) {
        if (!draft.setting.sources().constant(part).isPresent()) {
            throw new Unconvertible("Mockito's " + test + "() needs a constant, for a member that is mocked by name");
        }
        String text = draft.parameterName("text");
        return Code.call(
                Names.ARGS, "matching", "String.class", Code.of(text + " -> " + text + "." + test + "(", part, ")"));
    }
}
