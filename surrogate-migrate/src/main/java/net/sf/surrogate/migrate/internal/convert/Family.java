package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.source.Variables;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** What a test file, with the base classes, subclasses and helpers that share its mocks, asks of PowerMock. */
public final class Family {
    /** A call that puts a type under PowerMock's control. */
    private record Use(JavaFile file, J.MethodInvocation call, String type) {}

    private final List<JavaFile> files;
    private final List<Use> staticMocks = new ArrayList<>();
    private final Set<String> constructorMocks = new HashSet<>();
    private final Set<String> mockObjects = new HashSet<>();
    private final Set<String> prepared = new TreeSet<>();
    private final List<Pattern> preparedByName = new ArrayList<>();

    public Family(List<JavaFile> files, SourceIndex sources) {
        this.files = files;
        for (JavaFile file : files) {
            file.all(J.MethodInvocation.class).forEach(call -> read(file, call));
            file.all(J.Annotation.class).forEach(annotation -> read(annotation, sources));
            file.all(J.VariableDeclarations.class).stream()
                    .filter(field -> Calls.hasAnnotation(field.getLeadingAnnotations(), "org.mockito.Mock"))
                    .forEach(field -> mockObjects.add(Types.name(field.getType())));
            // PowerMock prepares the test class and its ancestors unasked.
            file.unit().getClasses().forEach(type -> prepared.add(Types.name(type.getType())));
        }
    }

    private void read(JavaFile file, J.MethodInvocation call) {
        if (Api.MOCKITO.declares(call, "mock") || Api.POWERMOCKITO.declares(call, "mock")) {
            mockObjects.add(Types.name(call.getType()));
        }
        if (!Api.POWERMOCKITO.declares(call)) {
            return;
        }
        List<String> types = Calls.arguments(call).stream()
                .flatMap(argument -> Backports.stream(Types.ofLiteral(new Variables(file).resolve(argument))))
                .map(Types::name)
                .collect(Collectors.toList());
        if (Api.POWERMOCKITO.declares(call, "mockStatic", "spy")) {
            types.forEach(type -> staticMocks.add(new Use(file, call, type)));
        } else if (Api.POWERMOCKITO.declares(call, "whenNew", "constructor", "defaultConstructorIn")) {
            types.stream().limit(1).forEach(constructorMocks::add);
        }
    }

    private void read(J.Annotation annotation, SourceIndex sources) {
        String name = Types.name(annotation.getType());
        if (name.equals(Names.POWERMOCK_ANNOTATIONS + "PrepareEverythingForTest")) {
            preparedByName.add(Pattern.compile(".*"));
        } else if (name.startsWith(Names.POWERMOCK_ANNOTATIONS + "Prepare")
                || name.endsWith(".SuppressStaticInitializationFor")) {
            for (String attribute : Arrays.asList("value", "fullyQualifiedNames")) {
                for (Expression element : Calls.attribute(annotation, attribute)) {
                    Types.ofLiteral(element).ifPresent(type -> prepare(type, name.endsWith("PrepareForTest")));
                    sources.constant(element).ifPresent(this::prepare);
                }
            }
        }
    }

    private void prepare(JavaType.Class type, boolean withAncestors) {
        prepared.add(Types.name(type));
        if (withAncestors) {
            Types.lineage(type).forEach(ancestor -> prepared.add(Types.name(ancestor)));
        }
    }

    private void prepare(String name) {
        if (name.contains("*")) {
            preparedByName.add(Pattern.compile(Pattern.quote(name).replace("*", "\\E.*\\Q")));
        } else {
            prepared.add(name);
        }
    }

    List<JavaFile> files() {
        return files;
    }

    boolean prepares(String type) {
        return prepared.contains(type)
                || prepared.contains(type.replaceFirst("\\$.*", ""))
                || preparedByName.stream()
                        .anyMatch(pattern -> pattern.matcher(type).matches());
    }

    Set<String> preparedClasses() {
        return prepared;
    }

    boolean preparesByPattern() {
        return !preparedByName.isEmpty();
    }

    boolean mocksConstructorsOf(String type) {
        return constructorMocks.contains(type);
    }

    boolean mocksObjectsOf(String type) {
        return mockObjects.contains(type);
    }

    boolean mocksAnyStatics() {
        return !staticMocks.isEmpty();
    }

    /** Anywhere in the family. */
    boolean mocksStaticsOf(String type) {
        return staticMocks.stream().anyMatch(use -> use.type().equals(type));
    }

    /** Whether the mock can be live at that node, which it is not if only other test methods make it. */
    boolean mocksStaticsOf(String type, JavaFile file, J node) {
        Optional<J.MethodDeclaration> test = file.methodAround(node).filter(Lifecycle::isTest);
        return staticMocks.stream().filter(use -> use.type().equals(type)).anyMatch(use -> {
            Optional<J.MethodDeclaration> maker =
                    use.file().methodAround(use.call()).filter(Lifecycle::isTest);
            return !test.isPresent() || !maker.isPresent() || maker.equals(test);
        });
    }

    /** Whether the type is one of the family's own. */
    boolean declares(String type) {
        return files.stream()
                .flatMap(file -> file.all(J.ClassDeclaration.class).stream())
                .anyMatch(own -> Types.name(own.getType()).equals(type));
    }
}
