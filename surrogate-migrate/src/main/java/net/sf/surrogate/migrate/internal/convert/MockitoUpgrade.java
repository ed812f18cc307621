package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;

/** Rewrites what Mockito 5 dropped or reads differently, so that it means what it did. */
public final class MockitoUpgrade {
    private static final String OLD_MATCHERS = "org.mockito.Matchers";
    private static final String OLD_RUNNER = "org.mockito.runners.MockitoJUnitRunner";
    private static final String OLD_WHITEBOX = "org.mockito.internal.util.reflection.Whitebox";
    private static final String COUNTS = "org.mockito.internal.verification.";
    private static final Pattern DROPPED = Pattern.compile("verifyZeroInteractions|anyObject|anyVararg|any\\w+Of");

    private final Draft draft;
    private final boolean fromMockito1;

    MockitoUpgrade(Draft draft) {
        this.draft = draft;
        fromMockito1 = draft.setting.fromMockito1();
    }

    /** Whether Mockito 5 lacks what an import names. */
    static boolean isGone(String name) {
        return Stream.of(OLD_MATCHERS, OLD_RUNNER, OLD_WHITEBOX)
                        .anyMatch(type -> name.equals(type) || name.startsWith(type + "."))
                || (name.startsWith("org.mockito.")
                        && DROPPED.matcher(name.substring(name.lastIndexOf('.') + 1))
                                .matches());
    }

    /** For a file of which only the text is known. */
    public static boolean mayBreak(String text) {
        return text.contains("org.mockito.")
                && (DROPPED.matcher(text).find()
                        || Stream.of(OLD_MATCHERS, OLD_RUNNER, OLD_WHITEBOX).anyMatch(text::contains));
    }

    /** Gives the reasons against the move. */
    List<Remark> run() {
        JavaFile file = draft.file;
        List<Remark> reasons = new ArrayList<>();
        file.unit()
                .getImports()
                .forEach(imported -> draft.attempt(imported, reasons, () -> check(file.text(imported.getQualid()))));
        file.all(J.MethodInvocation.class).forEach(call -> draft.attempt(call, reasons, () -> convert(call)));
        for (J.FieldAccess literal : file.all(J.FieldAccess.class)) {
            String type = Types.ofLiteral(literal).map(Types::name).orElse("");
            if (type.startsWith(OLD_RUNNER)) {
                String variant = fromMockito1
                        ? ".Silent"
                        : type.substring(OLD_RUNNER.length()).replace('$', '.');
                draft.edits.replace(
                        literal, Code.of(Code.type("org.mockito.junit.MockitoJUnitRunner"), variant + ".class"));
            }
        }
        return reasons;
    }

    private void check(String imported) {
        boolean internal = imported.matches("org\\.mockito\\.(internal|cglib|asm|runners)\\..*")
                && !isGone(imported)
                && !imported.matches(Pattern.quote(COUNTS) + "(VerificationModeFactory|Times|AtLeast|AtMost).*");
        if (internal || (fromMockito1 && imported.equals("org.mockito.ArgumentMatcher"))) {
            throw new Unconvertible(imported + " has changed in Mockito 5, or may have");
        }
    }

    private void convert(J.MethodInvocation call) {
        String name = call.getSimpleName();
        if (Calls.owner(call).equals(OLD_WHITEBOX)) {
            new WhiteboxCalls(draft).convert(call);
        } else if (name.equals("getArgumentAt")
                && Calls.owner(call).startsWith("org.mockito.")
                && !draft.edits.replaces(call.getName())) {
            draft.edits.replace(call.getName(), Code.of("getArgument"));
        } else if (Api.MOCKITO.declares(call, "verifyZeroInteractions")) {
            draft.redirect(call, Names.MOCKITO, "verifyNoMoreInteractions");
        } else if (Api.MOCKITO.declares(call, "stub", "stubVoid")) {
            throw new Unconvertible("Mockito 5 has no " + name);
        } else if (Api.MOCKITO.declares(call) && isMatcher(call)) {
            convertMatcher(call);
        }
    }

    /** The compiler names the class through which a method was imported, so go by where it is declared. */
    private static boolean isMatcher(J.MethodInvocation call) {
        JavaType.Method method = call.getMethodType();
        return Calls.owner(call).matches("org\\.mockito\\.(Argument)?Matchers")
                || (method != null
                        && Members.named(method.getDeclaringType(), call.getSimpleName()).stream()
                                .anyMatch(declared -> Types.name(declared.getDeclaringType())
                                        .matches("org\\.mockito\\.(Argument)?Matchers")));
    }

    private void convertMatcher(J.MethodInvocation matcher) {
        String name = matcher.getSimpleName();
        List<Expression> operands = Calls.arguments(matcher);
        Optional<JavaType.Array> varargs = varargsOf(matcher);
        JavaType parameter = parameterOf(matcher);
        boolean anything = name.matches("any|anyObject|anyVararg") && operands.isEmpty();
        if (varargs.isPresent() && anything && !draft.setting.onJava8()) {
            // Mockito 5 matches one element unless the matcher has the array's type.
            rewrite(matcher, "any", Names.literal(varargs.get()));
        } else if (anything) {
            rename(matcher, "any");
        } else if (fromMockito1 && name.startsWith("any") && (parameter != null || name.equals("any"))) {
            matchAnything(matcher, parameter, varargs.isPresent());
        } else if (name.matches("any\\w+Of")) {
            rewrite(matcher, name.substring(0, name.length() - 2), Code.NONE);
        } else if (fromMockito1 && name.endsWith("That")) {
            draft.redirect(matcher, "org.mockito.hamcrest.MockitoHamcrest", name);
        } else {
            rename(matcher, name);
        }
    }

    /** Converts one of Mockito 1's {@code any…} matchers, which check neither for their type nor for null. */
    private void matchAnything(J.MethodInvocation matcher, @Nullable JavaType parameter, boolean isOnlyVararg) {
        Expression literal =
                matcher.getSimpleName().equals("any") ? Calls.arguments(matcher).get(0) : null;
        JavaType own = literal instanceof J.FieldAccess access && Types.isClassLiteral(access)
                ? access.getTarget().getType()
                : matcher.getType();
        boolean isKnown = parameter != null
                && (literal == null
                        ? !isForPowerMock(matcher)
                        : Types.isClassLiteral(literal) && !(Types.isPrimitive(own) && isForPowerMock(matcher)));
        if (Types.isPrimitive(parameter)) {
            rewrite(matcher, "any" + capitalised(parameter), Code.NONE);
        } else if (isKnown && !Types.name(parameter).equals(Types.name(own))) {
            if (isOnlyVararg) {
                // A bare any() would match any number of them.
                rewrite(matcher, "nullable", Names.literal(parameter));
            } else {
                draft.edits.replace(matcher, Code.of(Code.type(Names.MATCHERS), ".<", boxed(own), ">any()"));
            }
        } else if (!isKnown && Types.isPrimitive(own)) {
            rewrite(matcher, "any" + capitalised(own), Code.NONE);
        } else if (literal != null && !Types.isPrimitive(own)) {
            rename(matcher, "nullable");
        } else {
            rewrite(matcher, "nullable", Code.of(boxed(own), ".class"));
        }
    }

    private boolean isForPowerMock(J.MethodInvocation matcher) {
        return draft.file.parent(matcher) instanceof J.MethodInvocation call
                && PowerMockUses.isImport(Calls.owner(call));
    }

    private static Code boxed(@Nullable JavaType type) {
        return Types.isPrimitive(type) ? Code.type(Types.name(type)) : Names.of(type);
    }

    private static String capitalised(@Nullable JavaType primitive) {
        String name = String.valueOf(primitive);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private void rewrite(J.MethodInvocation matcher, String name, Code operand) {
        draft.edits.replace(matcher, Code.of(draft.likeThe(matcher, homeOf(matcher), name), "(", operand, ")"));
    }

    private void rename(J.MethodInvocation matcher, String name) {
        if (!name.equals(matcher.getSimpleName()) || isFromOldMatchers(matcher)) {
            draft.redirect(matcher, homeOf(matcher), name);
        }
    }

    private String homeOf(J.MethodInvocation matcher) {
        Expression qualifier = matcher.getSelect();
        return qualifier == null || isFromOldMatchers(matcher) ? Names.MATCHERS : Types.name(qualifier.getType());
    }

    private boolean isFromOldMatchers(J.MethodInvocation matcher) {
        Expression qualifier = matcher.getSelect();
        if (qualifier != null) {
            return Types.name(qualifier.getType()).equals(OLD_MATCHERS);
        }
        return draft.file.unit().getImports().stream()
                .map(imported -> draft.file.text(imported.getQualid()))
                .anyMatch(name ->
                        name.equals(OLD_MATCHERS + ".*") || name.equals(OLD_MATCHERS + "." + matcher.getSimpleName()));
    }

    /** The varargs parameter that the matcher has to itself. */
    private Optional<JavaType.Array> varargsOf(J.MethodInvocation matcher) {
        if (draft.file.parent(matcher) instanceof MethodCall call
                && call.getMethodType() != null
                && call.getMethodType().hasFlags(Flag.Varargs)
                && !PowerMockUses.isImport(Types.name(call.getMethodType().getDeclaringType()))) {
            JavaType.Method method = call.getMethodType();
            int last = method.getParameterTypes().size() - 1;
            if (call.getArguments().size() == last + 1
                    && call.getArguments().get(last).equals(matcher)
                    && method.getParameterTypes().get(last) instanceof JavaType.Array array) {
                return Optional.of(array);
            }
        }
        return Optional.empty();
    }

    private @Nullable JavaType parameterOf(J.MethodInvocation matcher) {
        if (draft.file.parent(matcher) instanceof MethodCall call
                && call.getMethodType() != null
                && call.getArguments().contains(matcher)) {
            return Members.parameterFor(
                    call.getMethodType(),
                    call.getArguments(),
                    call.getArguments().indexOf(matcher));
        }
        return null;
    }
}
