package net.sf.surrogate.migrate;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.function.BiFunction;
import net.sf.surrogate.migrate.internal.project.Plan;
import net.sf.surrogate.migrate.internal.project.Project;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.ParseExceptionResult;
import org.openrewrite.Parser;
import org.openrewrite.ScanningRecipe;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.TreeVisitor;
import org.openrewrite.java.JavaParser;
import org.openrewrite.java.tree.J;
import org.openrewrite.text.PlainTextParser;
import org.openrewrite.xml.tree.Xml;

/**
 * Moves a Maven project's tests from PowerMock to Surrogate, and prints what it left and why.
 *
 * <p>A test class, with the base classes and helpers that it shares, is converted whole or left untouched. Once a module
 * has no use of PowerMock left, its POM loses PowerMock and moves to Mockito 5, or to Mockito 4 if it compiles for Java 8.
 */
public final class FromPowerMock extends ScanningRecipe<Project> {
    /** Called by OpenRewrite. */
    public FromPowerMock() {}

    @Override
    public String getDisplayName() {
        return "Move from PowerMock to Surrogate";
    }

    @Override
    public String getDescription() {
        return "Converts the tests that use PowerMock's Mockito API, and their POMs. Lists what it leaves, with the reason.";
    }

    @Override
    public int maxCycles() {
        return 1;
    }

    @Override
    public Project getInitialValue(ExecutionContext context) {
        return new Project();
    }

    @Override
    public TreeVisitor<?, ExecutionContext> getScanner(Project project) {
        return eachFile((source, context) -> {
            project.add(source);
            return source;
        });
    }

    @Override
    public Collection<? extends SourceFile> generate(Project project, ExecutionContext context) {
        // A recipe has no logger that Maven would show.
        System.out.print(project.plan().report());
        return Collections.emptyList();
    }

    @Override
    public TreeVisitor<?, ExecutionContext> getVisitor(Project project) {
        return eachFile((source, context) -> {
            Plan plan = project.plan();
            if (plan.deletes(source.getSourcePath())) {
                return null;
            }
            if (source instanceof Xml.Document pom) {
                return plan.pom(pom.getSourcePath()).orElse(pom);
            }
            return plan.java(source.getSourcePath())
                    .map(text -> parse(text, source, context))
                    .orElse(source);
        });
    }

    private static SourceFile parse(String text, SourceFile original, ExecutionContext context) {
        SourceFile parsed = JavaParser.fromJavaVersion()
                .build()
                .parseInputs(Arrays.asList(Parser.Input.fromString(original.getSourcePath(), text)), null, context)
                .findFirst()
                .get();
        if (parsed.getMarkers()
                .findFirst(ParseExceptionResult.class)
                .filter(error -> error.getMessage().contains("not print idempotent"))
                .isPresent()) {
            // It is Java, but the tree would print otherwise. On JDK 11 that is so for a lambda whose type is unknown.
            return PlainTextParser.convert(original).withText(text);
        }
        if (!(parsed instanceof J.CompilationUnit unit)) {
            throw new IllegalStateException("The conversion of " + original.getSourcePath() + " is not Java:\n" + text);
        }
        return ((J.CompilationUnit) original)
                .withPrefix(unit.getPrefix())
                .getPadding()
                .withPackageDeclaration(unit.getPadding().getPackageDeclaration())
                .getPadding()
                .withImports(unit.getPadding().getImports())
                .withClasses(unit.getClasses())
                .withEof(unit.getEof());
    }

    private static TreeVisitor<?, ExecutionContext> eachFile(
            BiFunction<SourceFile, ExecutionContext, @Nullable SourceFile> action) {
        return new TreeVisitor<Tree, ExecutionContext>() {
            @Override
            public @Nullable Tree visit(@Nullable Tree tree, ExecutionContext context) {
                return tree instanceof SourceFile source ? action.apply(source, context) : tree;
            }
        };
    }
}
