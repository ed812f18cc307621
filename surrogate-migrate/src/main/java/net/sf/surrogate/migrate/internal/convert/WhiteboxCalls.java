package net.sf.surrogate.migrate.internal.convert;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.Span;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** Points calls at Surrogate's {@code Whitebox}, which has fewer overloads than PowerMock's. */
final class WhiteboxCalls {
    private final Draft draft;

    WhiteboxCalls(Draft draft) {
        this.draft = draft;
    }

    void convert(J.MethodInvocation call) {
        List<Expression> arguments = Calls.arguments(call);
        String name = call.getSimpleName();
        String form = name + "(" + String.join(",", parameters(call)) + ")";
        switch (form) {
            case "newInstance(Class)",
                    "invokeConstructor(Class,Object[])",
                    "getInternalState(Object,String)",
                    "getInternalState(Object,Class)",
                    "invokeMethod(Object,String,Object[])",
                    "invokeMethod(Class,String,Object[])" -> {}
            case "setInternalState(Object,String,Object)", "setInternalState(Object,String,Object[])" ->
                noteWrite(call, arguments.get(1));
            case "setInternalState(Object,Object,Object[])" -> {
                require(arguments.size() == 2, "setInternalState sets several fields at once");
                noteWrite(call, null);
            }
            case "setInternalState(Object,Class,Object)" -> {
                draft.edits.replace(
                        arguments.get(1), Code.of("\"" + onlyFieldOfType(arguments.get(0), arguments.get(1)) + "\""));
                noteWrite(call, null);
            }
            case "getInternalState(Object,String,Class)" -> dropOwner(arguments, 2);
            case "setInternalState(Object,String,Object,Class)" -> {
                dropOwner(arguments, 3);
                noteWrite(call, arguments.get(1));
            }
            case "invokeMethod(Object,String,Class[],Object[])" ->
                dropParameterTypes(
                        arguments, 2, Members.named(typeOf(arguments.get(0)), draft.constant(arguments.get(1))));
            case "invokeConstructor(Class,Class[],Object[])" ->
                dropParameterTypes(arguments, 1, Members.constructors(draft.classOf(arguments.get(0))));
            default -> throw new Unconvertible("Surrogate's Whitebox has no " + form);
        }
        draft.silenced.add(call);
        draft.redirect(call, Names.WHITEBOX, name);
    }

    /** Tells whether the call reads or sets a field that PowerMock has just looked up. */
    static boolean isFieldAccess(J.MethodInvocation call) {
        return call.getSimpleName().matches("get|set")
                && call.getSelect() instanceof J.MethodInvocation lookUp
                && (Api.POWERMOCKITO.declares(lookUp, "field") || Api.WHITEBOX.declares(lookUp, "getField"))
                && TypeUtils.isString(Calls.arguments(lookUp).get(1).getType());
    }

    void convertFieldAccess(J.MethodInvocation call) {
        List<Expression> lookUp = Calls.arguments((J.MethodInvocation) Objects.requireNonNull(call.getSelect()));
        Expression owner = lookUp.get(0);
        Expression object = Calls.arguments(call).get(0);
        JavaType type = owner instanceof J.MethodInvocation getClass
                        && getClass.getSimpleName().equals("getClass")
                        && getClass.getSelect() != null
                ? getClass.getSelect().getType()
                : draft.classOf(owner);
        String name = draft.constant(lookUp.get(1));
        JavaType.Variable field = Members.fields(type).stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new Unconvertible(Names.simple(type) + " has no field " + name));
        boolean isStatic = field.hasFlags(Flag.Static);
        require(
                isStatic || !isHidden(name, Types.name(field.getOwner()), object),
                "the field " + name + " is hidden by a subclass's");
        Code target = Code.of(isStatic ? owner : object, ", ", lookUp.get(1));
        draft.silenced.add(call);
        if (call.getSimpleName().equals("get")) {
            draft.edits.replace(call, Code.of(Code.type(Names.WHITEBOX), ".<Object>getInternalState(", target, ")"));
            return;
        }
        require(!isStatic || !field.hasFlags(Flag.Final), "reflection sets the final field " + name);
        if (isStatic && Runners.isRunByPowerMock(draft.setting.family())) {
            draft.changesStaticState();
        }
        draft.edits.replace(
                call,
                Code.of(
                        Code.type(Names.WHITEBOX),
                        ".setInternalState(",
                        target,
                        ", ",
                        Calls.arguments(call).get(1),
                        ")"));
    }

    private static List<String> parameters(J.MethodInvocation call) {
        JavaType.Method method = call.getMethodType();
        if (method == null) {
            throw new Unconvertible("the types in the call of " + call.getSimpleName() + " are unknown");
        }
        return method.getParameterTypes().stream().map(Names::simple).collect(Collectors.toList());
    }

    private @Nullable JavaType typeOf(Expression target) {
        return Types.isClassLiteral(target) ? draft.classOf(target) : target.getType();
    }

    /** A static field is shared with other test classes, and a final one can only be set for a test. */
    private void noteWrite(J.MethodInvocation call, @Nullable Expression fieldName) {
        Expression target = Calls.arguments(call).get(0);
        Optional<String> name = Optional.ofNullable(fieldName).flatMap(draft.setting.sources()::constant);
        List<JavaType.Variable> statics = Members.fields(typeOf(target)).stream()
                .filter(field -> field.hasFlags(Flag.Static))
                .filter(field -> name.map(field.getName()::equals).orElse(Types.isClassLiteral(target)))
                .collect(Collectors.toList());
        if (statics.stream().anyMatch(field -> field.hasFlags(Flag.Final))) {
            draft.mocking.add(call);
        }
        if (statics.stream().anyMatch(field -> !field.hasFlags(Flag.Final))
                && Runners.isRunByPowerMock(draft.setting.family())) {
            draft.changesStaticState();
        }
    }

    private String onlyFieldOfType(Expression target, Expression literal) {
        String type = Types.name(draft.classOf(literal));
        List<JavaType.Variable> fields = Members.fields(typeOf(target)).stream()
                .filter(field -> Types.name(field.getType()).equals(type))
                .collect(Collectors.toList());
        require(fields.size() == 1, "no single field has the type " + draft.file.text(literal));
        return fields.get(0).getName();
    }

    private boolean isHidden(String name, String owner, Expression target) {
        return Members.fields(typeOf(target)).stream()
                .filter(field -> field.getName().equals(name))
                .limit(1)
                .anyMatch(field -> !Types.name(field.getOwner()).equals(owner));
    }

    private void dropOwner(List<Expression> arguments, int index) {
        String name = draft.constant(arguments.get(1));
        String owner = Types.name(draft.classOf(arguments.get(index)));
        require(!isHidden(name, owner, arguments.get(0)), "the field " + name + " is hidden by a subclass's");
        drop(arguments, index);
    }

    /** Surrogate chooses by the arguments' classes, which is the same unless they could fit another overload. */
    private void dropParameterTypes(List<Expression> arguments, int index, List<JavaType.Method> candidates) {
        if (candidates.size() != 1) {
            List<Expression> types = Calls.elements(arguments.get(index));
            List<Expression> values = arguments.subList(index + 1, arguments.size()).stream()
                    .flatMap(value -> arguments.size() == index + 2 ? Calls.elements(value).stream() : Stream.of(value))
                    .collect(Collectors.toList());
            JavaType.Method meant =
                    MemberSelectors.withParameters(draft, candidates, types).get(0);
            boolean certain =
                    Members.choose(candidates, values).filter(meant::equals).isPresent()
                            && candidates.stream()
                                    .noneMatch(rival -> !rival.equals(meant) && Members.isAsSpecific(rival, meant));
            require(
                    certain,
                    "the parameter types choose between overloads, and Surrogate's Whitebox goes by the arguments");
        }
        drop(arguments, index);
    }

    private void drop(List<Expression> arguments, int index) {
        draft.edits.replace(
                new Span(
                        draft.file.span(arguments.get(index - 1)).end(),
                        draft.file.span(arguments.get(index)).end()),
                Code.NONE);
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw new Unconvertible(reason);
        }
    }
}
