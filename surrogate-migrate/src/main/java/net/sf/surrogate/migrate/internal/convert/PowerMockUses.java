package net.sf.surrogate.migrate.internal.convert;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Finds where a file refers to PowerMock. */
public final class PowerMockUses {
    private static final String PACKAGE = "org.powermock.";

    private PowerMockUses() {}

    public static boolean isImport(String name) {
        return name.startsWith(PACKAGE);
    }

    /** The first token of each reference outside the imports. */
    public static List<J> in(JavaFile file) {
        Set<String> types = new HashSet<>();
        Set<String> methods = new HashSet<>();
        for (J.Import imported : file.unit().getImports()) {
            if (isImport(file.text(imported.getQualid()))) {
                (imported.isStatic() ? methods : types).add(imported.getQualid().getSimpleName());
            }
        }
        return file.all(J.class).stream()
                .filter(node -> {
                    if (node instanceof J.MethodInvocation call) {
                        return call.getSelect() == null
                                && (call.getMethodType() == null
                                        ? methods.contains(call.getSimpleName())
                                        : isImport(Calls.owner(call)));
                    }
                    if (node instanceof J.FieldAccess access) {
                        return access.getSimpleName().equals("powermock")
                                && file.text(access.getTarget()).equals("org");
                    }
                    return node instanceof J.Identifier name
                            && name.getFieldType() == null
                            && Types.asClass(name.getType())
                                    .map(type -> isImport(Types.name(type))
                                            && Names.simple(type).equals(name.getSimpleName()))
                                    .orElse(types.contains(name.getSimpleName()));
                })
                .filter(node -> file.enclosing(node, J.Import.class).isEmpty()
                        && file.enclosing(node, J.Package.class).isEmpty())
                .collect(Collectors.toList());
    }

    public static boolean anyIn(JavaFile file) {
        return file.text().contains(PACKAGE)
                && (file.unit().getImports().stream().anyMatch(imported -> isImport(file.text(imported.getQualid())))
                        || !in(file).isEmpty());
    }

    /** Whether the file asks of Mockito what works only under PowerMock, which another file must start. */
    public static boolean isReliedOnIn(JavaFile file) {
        return stubsAStaticCall(file) || mocksAFinalClass(file);
    }

    private static boolean mocksAFinalClass(JavaFile file) {
        Stream<J.MethodInvocation> calls =
                file.all(J.MethodInvocation.class).stream().filter(call -> Api.MOCKITO.declares(call, "mock", "spy"));
        Stream<J.VariableDeclarations> fields = file.all(J.VariableDeclarations.class).stream()
                .filter(field ->
                        Calls.hasAnnotation(field.getLeadingAnnotations(), "org.mockito.Mock", "org.mockito.Spy"));
        return calls.anyMatch(call -> isFinal(call.getType())) || fields.anyMatch(field -> isFinal(field.getType()));
    }

    private static boolean isFinal(@Nullable JavaType type) {
        return Types.asClass(type).filter(known -> known.hasFlags(Flag.Final)).isPresent();
    }

    private static boolean stubsAStaticCall(JavaFile file) {
        return file.all(J.MethodInvocation.class).stream()
                .filter(call -> Api.MOCKITO.declares(call, "when", "given"))
                .anyMatch(when -> Calls.bare(Calls.arguments(when).get(0)) instanceof J.MethodInvocation call
                        && Calls.isStatic(call));
    }
}
