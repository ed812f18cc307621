package net.sf.surrogate.migrate.internal.convert;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.types.Constants;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.Space;

/** What the conversion needs from all of the project's sources, main code included. */
public final class SourceIndex {
    private final Constants constants = new Constants();
    private final CallGraph calls = new CallGraph();
    private final Map<String, JavaType.Class> classes = new HashMap<>();
    private final Set<String> usedForStaticState = new HashSet<>();

    public void add(J.CompilationUnit unit) {
        new Scanner().visit(unit, 0);
    }

    Optional<String> constant(Expression expression) {
        return constants.valueOf(expression);
    }

    Optional<JavaType.Class> find(String binaryName) {
        return Optional.ofNullable(classes.get(binaryName));
    }

    boolean hasSource(String type) {
        return classes.containsKey(type);
    }

    CallGraph calls() {
        return calls;
    }

    /** Whether a static field or initialiser takes something from the type, and so could keep a mock's answer. */
    boolean feedsStaticState(String type) {
        return usedForStaticState.contains(type);
    }

    private final class Scanner extends JavaIsoVisitor<Integer> {
        @Override
        public J preVisit(J node, Integer unused) {
            if (node instanceof J.ClassDeclaration declaration) {
                Types.asClass(declaration.getType()).ifPresent(type -> classes.put(Types.name(type), type));
            } else if (node instanceof J.VariableDeclarations.NamedVariable variable) {
                constants.add(variable);
            } else if (node instanceof MethodCall call) {
                calleesOf(call).forEach(this::noteCall);
            }
            return node;
        }

        /** Keeps the scan out of Javadoc, whose links look like calls. */
        @Override
        public Space visitSpace(@Nullable Space space, Space.Location location, Integer unused) {
            return Backports.orElse(space, Space.EMPTY);
        }

        /** Where an argument's type is unknown, so is the overload, and each may be meant. */
        private static List<JavaType.Method> calleesOf(MethodCall call) {
            JavaType.Method known = call.getMethodType();
            if (known != null && !Types.name(known.getDeclaringType()).isEmpty()) {
                return Arrays.asList(known);
            }
            if (call instanceof J.NewClass creation && creation.getClazz() != null) {
                return Types.asClass(creation.getClazz().getType())
                        .map(Members::constructors)
                        .orElse(Collections.emptyList());
            }
            return call instanceof J.MethodInvocation named && named.getSelect() != null
                    ? Members.named(named.getSelect().getType(), named.getSimpleName())
                    : Collections.emptyList();
        }

        private void noteCall(JavaType.Method callee) {
            JavaType.Method caller = null;
            for (Cursor outer = getCursor(); outer != null; outer = outer.getParent()) {
                if (outer.getValue() instanceof J.MethodDeclaration method) {
                    caller = method.getMethodType();
                } else if (outer.getValue() instanceof J.ClassDeclaration type) {
                    calls.add(Types.name(type.getType()), caller, callee);
                    break;
                }
            }
            if ((callee.isConstructor() || callee.hasFlags(Flag.Static)) && setsStaticState()) {
                usedForStaticState.add(Types.name(callee.getDeclaringType()));
            }
        }

        private boolean setsStaticState() {
            return getCursor()
                    .getPathAsStream()
                    .anyMatch(node -> (node instanceof J.Block block && block.isStatic())
                            || node instanceof J.EnumValue
                            || (node instanceof J.VariableDeclarations field
                                    && field.hasModifier(J.Modifier.Type.Static))
                            || (node instanceof J.Assignment assignment && isStaticField(assignment.getVariable())));
        }

        private static boolean isStaticField(Expression target) {
            Expression name = target instanceof J.FieldAccess access ? access.getName() : target;
            JavaType.Variable field = name instanceof J.Identifier identifier ? identifier.getFieldType() : null;
            return field != null && field.hasFlags(Flag.Static);
        }
    }
}
