package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.Span;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** What a stub does, as Surrogate's {@code will…} and {@code then…} calls. */
final class Outcomes {
    /** One call, without its prefix. */
    private record Step(Object gap, String verb, Code arguments) {}

    private final Draft draft;
    private final Answers answers;
    private final List<Step> steps = new ArrayList<>();
    private final List<Expression> untypedValues = new ArrayList<>();
    private final List<Expression> givenAnswers = new ArrayList<>();

    /**
     * Reads Mockito's {@code then…}, {@code will…} or {@code do…} calls.
     *
     * @param firstGap the line break, if any, to put before a call that began its chain
     */
    Outcomes(Draft draft, Answers answers, Collection<J.MethodInvocation> calls, Object firstGap) {
        this.draft = draft;
        this.answers = answers;
        for (J.MethodInvocation call : calls) {
            read(call, Calls.isStatic(call) ? firstGap : draft.gapBefore(call));
        }
        if (steps.isEmpty()) {
            throw new Unconvertible("the stub's outcome is not in the same statement");
        }
    }

    private void read(J.MethodInvocation call, Object gap) {
        List<Expression> arguments = Calls.arguments(call);
        switch (call.getSimpleName().replaceFirst("^(then|will|do|to)", "")) {
            case "Return" -> {
                if (arguments.size() == 2
                        && arguments.get(1).getType() instanceof JavaType.Array
                        && !(arguments.get(0).getType() instanceof JavaType.Array)) {
                    throw new Unconvertible("the values to return are given as an array");
                }
                untypedValues.addAll(arguments);
                steps.add(new Step(gap, "Return", Code.of(betweenParentheses(call))));
            }
            case "Throw" -> {
                steps.add(new Step(gap, "Throw", throwable(arguments.get(0))));
                // A comment in the gap is written once.
                String lineBreak = gap instanceof Span span
                        ? draft.file.text(span).replaceFirst("(?s).*\n", "\n").replaceAll("/\\*.*", "")
                        : "";
                arguments.stream()
                        .skip(1)
                        .forEach(thrown -> steps.add(new Step(lineBreak, "Throw", throwable(thrown))));
            }
            case "Answer", "" -> {
                givenAnswers.add(arguments.get(0));
                steps.add(
                        Answers.isCallRealMethods(arguments.get(0))
                                ? new Step(gap, "CallReal", Code.NONE)
                                : new Step(gap, "Answer", answers.convert(arguments.get(0))));
            }
            case "CallRealMethod" -> steps.add(new Step(gap, "CallReal", Code.NONE));
            case "Nothing", "DoNothing" -> steps.add(new Step(gap, "DoNothing", Code.NONE));
            default -> throw new Unconvertible("Surrogate's stubs have nothing like " + call.getSimpleName() + "()");
        }
    }

    private Span betweenParentheses(J.MethodInvocation call) {
        return new Span(
                draft.file.skipSpace(draft.file.span(call.getName()).end()) + 1,
                draft.file.span(call).end() - 1);
    }

    private Code throwable(Expression thrown) {
        if (Types.isSubtype(thrown.getType(), "java.lang.Throwable")) {
            return Code.of(thrown);
        }
        JavaType.Class type = draft.classOf(thrown);
        boolean plain = Members.constructors(type).stream()
                .anyMatch(constructor -> constructor.getParameterTypes().isEmpty()
                        && Members.isVisible(constructor, draft.file.packageName()));
        return plain && !type.hasFlags(Flag.Abstract)
                ? Code.of("new ", Names.of(type), "()")
                : Code.of(Code.type(Names.WHITEBOX), ".newInstance(", thrown, ")");
    }

    /** Refuses an answer that would mean something else for this member than it does in Mockito. */
    void checkAnswersOf(JavaType.Method member) {
        for (Expression answer : givenAnswers) {
            J code = answers.codeOf(answer);
            if (member.hasFlags(Flag.Varargs)
                    && draft.file.within(code, J.MethodInvocation.class).stream()
                            .anyMatch(call ->
                                    call.getSimpleName().matches("getArgument(s|At)?|returns(First|Second)Arg"))) {
                throw new Unconvertible(
                        "the answer reads the arguments of a method with varargs, which Mockito spreads and Surrogate does not");
            }
            if (Types.isPrimitive(member.getReturnType()) && mayReturnNull(code)) {
                throw new Unconvertible("the answer returns null for a primitive, which Mockito takes for zero");
            }
        }
    }

    private boolean mayReturnNull(J code) {
        return Stream.concat(
                        draft.file.within(code, J.Lambda.class).stream().map(J.Lambda::getBody),
                        draft.file.within(code, J.Return.class).stream().map(J.Return::getExpression))
                .anyMatch(
                        result -> result instanceof J.Literal literal && literal.getType() == JavaType.Primitive.Null);
    }

    /** Whether the compiler takes the values for this result, which PowerMock's untyped stubs never asked. */
    boolean fit(JavaType result) {
        return untypedValues.stream().allMatch(value -> Types.isAssignable(value.getType(), result));
    }

    Code code() {
        List<Object> parts = new ArrayList<>();
        for (Step step : steps) {
            parts.add(Code.of(
                    step.gap(), (parts.isEmpty() ? ".will" : ".then") + step.verb() + "(", step.arguments(), ")"));
        }
        return new Code(parts);
    }

    /** A constructor cannot yield null. The nearest is an object on which no constructor ran. */
    Outcomes withBlankForNull() {
        steps.replaceAll(step -> step.verb().equals("Return") && returnsNull(step)
                ? new Step(step.gap(), "DoNothing", Code.NONE)
                : step);
        return this;
    }

    private boolean returnsNull(Step step) {
        return step.arguments().parts().get(0) instanceof Span value
                && draft.file.text(value).trim().equals("null");
    }
}
