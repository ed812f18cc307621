package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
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

/**
 * The call that a stub or a verification is about. Surrogate takes it as a lambda where the test could write that, and
 * else by name.
 *
 * @param type the class that the test named, or the receiver's
 * @param arguments null for any
 * @param written the call itself, if the test wrote it out
 */
record MemberCall(
        JavaType.Method member,
        JavaType type,
        @Nullable Expression receiver,
        @Nullable List<Expression> arguments,
        J.@Nullable MethodInvocation written) {

    static MemberCall written(J.MethodInvocation call) {
        JavaType.Method method = call.getMethodType();
        if (method == null) {
            method = Members.choose(
                            Members.named(
                                    Objects.requireNonNull(call.getSelect()).getType(), call.getSimpleName()),
                            Calls.arguments(call))
                    .orElseThrow(() ->
                            new Unconvertible("the types in the call of " + call.getSimpleName() + " are unknown"));
        }
        return new MemberCall(method, method.getDeclaringType(), null, Calls.arguments(call), call);
    }

    /**
     * Reads PowerMock's ways to say which method of a class or object is meant: a name and arguments, arguments alone,
     * or a {@code Method} that {@code withArguments} follows.
     *
     * @param rest the calls that are chained on; a {@code withArguments} is taken from its front
     */
    static MemberCall named(
            Draft draft, Expression target, List<Expression> description, Deque<J.MethodInvocation> rest) {
        boolean onClass = Types.isSubtype(target.getType(), "java.lang.Class");
        JavaType type =
                onClass ? draft.classOf(target) : Backports.orElse(target.getType(), JavaType.Unknown.getInstance());
        Expression receiver = onClass ? null : target;
        Expression first = description.isEmpty() ? null : description.get(0);
        if (first != null && Types.isSubtype(first.getType(), "java.lang.reflect.Method")) {
            return new MemberCall(MemberSelectors.single(draft, first), type, receiver, takeArguments(rest), null);
        }
        boolean hasName = first != null && TypeUtils.isString(first.getType());
        List<Expression> arguments = description.subList(hasName ? 1 : 0, description.size());
        String name = first != null && hasName ? draft.constant(first) : "";
        List<JavaType.Method> candidates = (hasName ? Members.named(type, name) : Members.methods(type))
                .stream()
                        .filter(method -> !onClass || method.hasFlags(Flag.Static))
                        .collect(Collectors.toList());
        JavaType.Method method = Members.choose(candidates, arguments)
                .orElseThrow(() -> new Unconvertible(
                        "no single method " + Names.simple(type) + "." + name + " fits the arguments"));
        return new MemberCall(method, type, receiver, arguments, null);
    }

    /** Takes {@code withArguments(..)} or one of its kin; null stands for {@code withAnyArguments()}. */
    static @Nullable List<Expression> takeArguments(Deque<J.MethodInvocation> rest) {
        J.MethodInvocation with = rest.poll();
        if (with == null || !with.getSimpleName().matches("with(No|Any)?Arguments")) {
            throw new Unconvertible("withArguments must follow in the same statement");
        }
        return with.getSimpleName().equals("withAnyArguments") ? null : Calls.arguments(with);
    }

    JavaType result() {
        return member.isConstructor() ? type : member.getReturnType();
    }

    /** Tells whether a matcher asks for a class that no argument of its parameter can have. */
    boolean neverMatches() {
        List<Expression> given = Backports.orElse(arguments, Collections.<Expression>emptyList());
        return !member.hasFlags(Flag.Varargs)
                && IntStream.range(0, given.size())
                        .anyMatch(i -> given.get(i) instanceof J.MethodInvocation matcher
                                && Api.MOCKITO.declares(matcher, "any", "isA")
                                && Calls.arguments(matcher).size() == 1
                                && Types.ofLiteral(Calls.arguments(matcher).get(0))
                                        .filter(type -> areUnrelated(type, Members.parameterFor(member, given, i)))
                                        .isPresent());
    }

    private static boolean areUnrelated(JavaType.Class wanted, JavaType parameter) {
        return wanted.getKind() == JavaType.FullyQualified.Kind.Class
                && Types.asClass(parameter)
                        .filter(type -> type.getKind() == JavaType.FullyQualified.Kind.Class
                                && !(type instanceof JavaType.ShallowClass))
                        .isPresent()
                && !Types.isInstance(wanted, parameter)
                && !Types.isInstance(parameter, wanted);
    }

    boolean canBeWritten(Draft draft) {
        if (arguments == null
                || (draft.setting.staysOnMockito1() && arguments.stream().anyMatch(ArgumentRules::isMatcher))) {
            return false;
        }
        return written != null
                || (Members.isVisible(member, draft.file.packageName()) && Members.accepts(member, arguments));
    }

    /** The call as an expression, on this receiver if it is an instance method. */
    Code expression(Draft draft, Object on) {
        if (written != null) {
            return Code.of(written);
        }
        Code values = draft.asWritten(Objects.requireNonNull(arguments));
        if (member.isConstructor()) {
            // A generic class stays raw: with <>, the stub would take only objects of its bounds.
            return Code.of("new ", Names.of(type), "(", values, ")");
        }
        return Code.of(on, "." + member.getName() + "(", values, ")");
    }

    Code lambda(Draft draft, J statement) {
        if (written != null) {
            draft.silenced.add(written);
        }
        List<Expression> operands = new ArrayList<>(Objects.requireNonNull(arguments));
        Optional.ofNullable(receiver).ifPresent(operands::add);
        Captures.makeFinal(draft, operands, statement);
        return Code.of("() -> ", expression(draft, receiver == null ? Names.of(type) : receiver));
    }

    /** {@code mockMethod(..)}, with parameter types only where the name alone would not do. */
    Code mock(Draft draft) {
        String here = draft.file.packageName();
        JavaType owner = Types.isVisible(member.getDeclaringType(), here) && !member.isConstructor()
                ? member.getDeclaringType()
                : type;
        List<JavaType.Method> overloads = member.isConstructor()
                ? Members.constructors(member.getDeclaringType())
                : Members.named(owner, member.getName());
        List<JavaType> parameters = overloads.size() == 1 ? Collections.emptyList() : member.getParameterTypes();
        if (!Types.isVisible(owner, here)
                || !parameters.stream().allMatch(parameter -> Types.isVisible(parameter, here))) {
            throw new Unconvertible("the test cannot see the types that name " + this);
        }
        List<Object> parts = new ArrayList<>(Arrays.asList(
                Names.literal(owner), "\"" + (member.isConstructor() ? "<init>" : member.getName()) + "\""));
        parameters.forEach(parameter -> parts.add(Names.literal(parameter)));
        return Code.call(Names.MOCKS, "mockMethod", parts.toArray());
    }

    /** Narrows a mock or an assertion to the arguments, through the method of that name. */
    Code narrowing(Draft draft, String method) {
        return arguments == null || member.getParameterTypes().isEmpty()
                ? Code.NONE
                : Code.of("." + method + "(", ArgumentRules.translate(draft, arguments), ")");
    }

    @Override
    public String toString() {
        return member.isConstructor() ? "new " + Names.simple(type) : Names.simple(type) + "." + member.getName();
    }
}
