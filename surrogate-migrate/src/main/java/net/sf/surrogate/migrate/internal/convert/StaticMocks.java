package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Converts {@code mockStatic}, and {@code spy} of a class. */
final class StaticMocks {
    private final Draft draft;

    StaticMocks(Draft draft) {
        this.draft = draft;
    }

    void convert(J.MethodInvocation call) {
        List<Expression> classes = Calls.arguments(call);
        boolean spy = call.getSimpleName().equals("spy");
        if (classes.size() == 2 && !Types.isSubtype(classes.get(1).getType(), "java.lang.Class")) {
            if (!Answers.isCallRealMethods(classes.get(1))) {
                throw new Unconvertible(
                        "static methods cannot have the default answer " + draft.file.text(classes.get(1)));
            }
            spy = true;
            classes = classes.subList(0, 1);
        }
        List<Code> statements = new ArrayList<>();
        for (Expression literal : classes) {
            JavaType.Class type = draft.classOf(literal);
            checkNothingToForget(call, Types.name(type));
            if (!spy) {
                new CallSites(draft.setting).checkStatics(Types.name(type));
            }
            draft.mocks(call, type);
            statements.add(Code.of(Code.call(Names.MOCKS, "mockStaticMethods", literal), spy ? ".willCallReal()" : ""));
            if (!spy && !draft.setting.fromMockito1()) {
                statements.addAll(zeroDurationsOf(type));
            }
        }
        draft.replaceByStatements(call, statements);
    }

    /** Returns stubs for the methods that give a {@code Duration}, which is zero by default in Mockito and null in Surrogate. */
    private List<Code> zeroDurationsOf(JavaType.Class type) {
        return type.getMethods().stream()
                .filter(method -> method.hasFlags(Flag.Static)
                        && Types.name(method.getReturnType()).equals("java.time.Duration"))
                .map(method -> Code.of(
                        new MemberCall(method, type, null, null, null).mock(draft),
                        ".willReturn(",
                        Code.type("java.time.Duration"),
                        ".ZERO)"))
                .collect(Collectors.toList());
    }

    /** PowerMock starts a class afresh when it is mocked again. Surrogate keeps its stubs and calls. */
    private void checkNothingToForget(J.MethodInvocation call, String type) {
        JavaFile file = draft.file;
        Optional<J.MethodDeclaration> method = file.methodAround(call);
        if (!method.isPresent()) {
            return;
        }
        List<J.MethodInvocation> earlier = new ArrayList<>();
        if (Lifecycle.isTest(method.get())) {
            for (JavaFile relative : draft.setting.family().files()) {
                relative.all(J.MethodDeclaration.class).stream()
                        .filter(Lifecycle::isBefore)
                        .filter(before -> runsBefore(before, method.get()))
                        .forEach(before -> earlier.addAll(relative.within(before, J.MethodInvocation.class)));
            }
        }
        file.within(method.get(), J.MethodInvocation.class).stream()
                .filter(other -> file.span(other).end() <= file.span(call).start())
                .forEach(earlier::add);
        int beforeMocking = Backports.takeWhile(
                        earlier,
                        other -> !(Api.POWERMOCKITO.declares(other, "mockStatic", "spy") && names(other, type)))
                .size();
        boolean used = earlier.stream()
                .skip(beforeMocking + 1L)
                .anyMatch(other -> (Calls.isStatic(other) && Calls.owner(other).equals(type))
                        || (other.getSimpleName().equals("when") && names(other, type)));
        if (used) {
            throw new Unconvertible("mocking a class again makes PowerMock forget its stubs, which Surrogate keeps");
        }
    }

    private static boolean runsBefore(J.MethodDeclaration before, J.MethodDeclaration test) {
        JavaType.Method setUp = before.getMethodType();
        JavaType.Method tested = test.getMethodType();
        return setUp != null
                && tested != null
                && Types.isSubtype(tested.getDeclaringType(), Types.name(setUp.getDeclaringType()));
    }

    private static boolean names(J.MethodInvocation call, String type) {
        return Calls.arguments(call).stream()
                .anyMatch(argument -> Types.ofLiteral(argument)
                        .map(Types::name)
                        .filter(type::equals)
                        .isPresent());
    }
}
