package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.Edits;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.source.Span;
import net.sf.surrogate.migrate.internal.source.Variables;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Loop;
import org.openrewrite.java.tree.Statement;

/** One file while it is being converted: the edits so far, and what they turned out to need. */
final class Draft {
    private static final Pattern NEVER_WOVEN = Pattern.compile(
            "(junit|org\\.(junit|testng|mockito|assertj|aspectj|gradle|apache\\.maven(\\.plugin)?\\.surefire))\\.");

    final JavaFile file;
    final Setting setting;
    final Edits edits;
    final Variables variables;
    final List<Remark> obstacles = new ArrayList<>();
    final List<Remark> notes = new ArrayList<>();
    /** The calls that use Surrogate's mocks, and so need its rule. */
    final List<J> mocking = new ArrayList<>();
    /** The calls whose checked exceptions the compiler no longer sees. */
    final List<J> silenced = new ArrayList<>();

    private final Set<String> newNames = new HashSet<>();
    private boolean ownJvm;

    Draft(JavaFile file, Setting setting) {
        this.file = file;
        this.setting = setting;
        edits = new Edits(file);
        variables = new Variables(file);
    }

    void attempt(J node, Runnable conversion) {
        attempt(node, obstacles, conversion);
    }

    void attempt(J node, List<Remark> failures, Runnable conversion) {
        try {
            conversion.run();
        } catch (Unconvertible reason) {
            failures.add(Remark.at(file, node, String.valueOf(reason.getMessage())));
        } catch (RuntimeException unforeseen) {
            // One odd statement must not cost the project its other conversions.
            failures.add(Remark.at(file, node, "the recipe failed here: " + unforeseen));
        }
    }

    /** Notes that the call now mocks this type through Surrogate. */
    void mocks(J call, @Nullable JavaType type) {
        if (NEVER_WOVEN.matcher(Types.name(type)).lookingAt()) {
            throw new Unconvertible(Names.simple(type) + " belongs to the test tooling, which Surrogate never mocks");
        }
        mocking.add(call);
        ownJvm |= setting.sources().feedsStaticState(Types.name(type));
    }

    /** Notes a change to static state, which PowerMock's class loader kept from other test classes. */
    void changesStaticState() {
        ownJvm = true;
    }

    boolean needsOwnJvm() {
        return ownJvm;
    }

    /** A name that the file does not use yet. */
    String newName(String wanted) {
        String name = wanted;
        for (int i = 2; isUsed(name) || !newNames.add(name); i++) {
            name = wanted + i;
        }
        return name;
    }

    /** A name for a lambda's parameter at that place. */
    String parameterName(String wanted) {
        return isUsed(wanted) ? newName(wanted) : wanted;
    }

    private boolean isUsed(String name) {
        return Stream.concat(
                        file.all(J.VariableDeclarations.NamedVariable.class).stream()
                                .map(J.VariableDeclarations.NamedVariable::getSimpleName),
                        file.all(J.ClassDeclaration.class).stream()
                                .flatMap(type -> Members.fields(type.getType()).stream())
                                .map(JavaType.Variable::getName))
                .anyMatch(name::equals);
    }

    String constant(Expression name) {
        return setting.sources()
                .constant(variables.resolve(name))
                .orElseThrow(() -> new Unconvertible("the name " + file.text(name) + " is only known at run time"));
    }

    JavaType.Class classOf(Expression literal) {
        return Types.ofLiteral(variables.resolve(literal))
                .orElseThrow(() -> new Unconvertible("the class " + file.text(literal) + " is only known at run time"));
    }

    /** The block that has the node as one of its statements. */
    J.Block blockOf(J statement) {
        if (file.parent(statement) instanceof J.Block block) {
            return block;
        }
        throw new Unconvertible("this must be a statement of its own, within braces");
    }

    /** The call in the next statement, which PowerMock takes as the one to stub or verify. */
    J.MethodInvocation staticCallAfter(J.MethodInvocation statement) {
        List<Statement> statements = blockOf(statement).getStatements();
        int next = statements.indexOf(statement) + 1;
        if (next < statements.size()
                && statements.get(next) instanceof J.MethodInvocation call
                && Calls.isStatic(call)) {
            if (!setting.family().mocksStaticsOf(Calls.owner(call), file, call)) {
                throw new Unconvertible("the class of " + call.getSimpleName()
                        + " is not mocked here, so PowerMock neither stubs nor verifies it");
            }
            return call;
        }
        throw new Unconvertible("the next statement is not the call of a static method");
    }

    /** The call, and those that are chained to it. */
    List<J.MethodInvocation> chain(J.MethodInvocation first) {
        List<J.MethodInvocation> chain = new ArrayList<>(Arrays.asList(first));
        J.MethodInvocation last = first;
        while (file.parent(last) instanceof J.MethodInvocation next && last.equals(next.getSelect())) {
            chain.add(next);
            last = next;
        }
        return chain;
    }

    /** The line break, if any, before a chained call's dot. */
    Span gapBefore(J.MethodInvocation link) {
        int start = file.span(Objects.requireNonNull(link.getSelect())).end();
        return new Span(start, file.skipSpace(start));
    }

    /** The arguments with the layout between them. */
    Code asWritten(List<Expression> arguments) {
        return arguments.isEmpty()
                ? Code.NONE
                : Code.of(file.span(arguments.get(0), arguments.get(arguments.size() - 1)));
    }

    /** Points a static call at another class, qualified or imported as it was. */
    void redirect(J.MethodInvocation call, String owner, String name) {
        Expression qualifier = call.getSelect();
        if (qualifier != null) {
            edits.replace(qualifier, Code.type(owner));
        }
        edits.replace(call.getName(), qualifier == null ? Code.staticMethod(owner, name) : Code.of(name));
    }

    /** Names a static method in the style of this call: qualified, or imported. */
    Code likeThe(J.MethodInvocation call, String owner, String name) {
        return call.getSelect() == null ? Code.staticMethod(owner, name) : Code.of(Code.type(owner), "." + name);
    }

    void replaceByStatements(J.MethodInvocation statement, List<Code> statements) {
        if (statements.size() > 1) {
            blockOf(statement);
        }
        edits.replace(
                statement, Code.join(";\n" + file.indentAt(file.span(statement).start()), statements));
    }

    /** Removes a statement that did nothing under PowerMock, and reports that. */
    void removeWithoutEffect(J.MethodInvocation statement, String note) {
        blockOf(statement);
        edits.remove(statement);
        silenced.add(statement);
        notes.add(Remark.at(file, statement, note));
    }

    void requireUnusedResult(J.MethodInvocation call) {
        J parent = file.parent(call);
        if (!(parent instanceof J.Block
                || parent instanceof J.Case
                || parent instanceof J.Lambda
                || parent instanceof J.If
                || parent instanceof J.If.Else
                || parent instanceof Loop)) {
            throw new Unconvertible("the stub is kept to be continued later");
        }
    }

    /** One level of the file's indentation. */
    String indentStep() {
        return file.unit().getClasses().get(0).getBody().getStatements().stream()
                .map(member -> file.indentAt(file.span(member).start()))
                .filter(indent -> !indent.isEmpty())
                .findFirst()
                .orElse("    ");
    }
}
