package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.JavaType;

/** Which members each method of the sources names. Overloads count as one, and overrides are not followed. */
final class CallGraph {
    private static final String CONSTRUCTOR = "<constructor>";

    /** By class and method. A field's initialiser counts as part of the constructors. */
    private final Map<String, Map<String, Set<JavaType.Method>>> callees = new HashMap<>();

    void add(String type, JavaType.@Nullable Method caller, JavaType.Method callee) {
        callees.computeIfAbsent(type, key -> new HashMap<>())
                .computeIfAbsent(caller == null ? CONSTRUCTOR : caller.getName(), key -> new LinkedHashSet<>())
                .add(callee);
    }

    Set<JavaType.Method> calleesOf(JavaType.Method method) {
        return callees.getOrDefault(Types.name(method.getDeclaringType()), Collections.emptyMap())
                .getOrDefault(method.getName(), Collections.emptySet());
    }

    /** What any method of the class, or of one nested in it, calls. */
    Stream<JavaType.Method> calleesIn(String type) {
        return callees.entrySet().stream()
                .filter(entry -> entry.getKey().equals(type) || entry.getKey().startsWith(type + "$"))
                .flatMap(entry -> entry.getValue().values().stream())
                .flatMap(Set::stream);
    }

    /** The methods that these lead to, by way of those that really run. */
    Set<JavaType.Method> reachedFrom(Stream<JavaType.Method> start, Predicate<JavaType.Method> runs) {
        Set<JavaType.Method> reached = new LinkedHashSet<>();
        Deque<JavaType.Method> open = start.collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            JavaType.Method next = open.remove();
            if (runs.test(next) && reached.add(next)) {
                open.addAll(calleesOf(next));
            }
        }
        return reached;
    }
}
