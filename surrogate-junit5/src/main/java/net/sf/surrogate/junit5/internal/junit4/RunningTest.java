package net.sf.surrogate.junit5.internal.junit4;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.junit5.internal.declare.OwnAnnotations;
import org.jspecify.annotations.Nullable;
import org.junit.internal.runners.statements.InvokeMethod;
import org.junit.runner.Description;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.Statement;

/**
 * The instance and the method of a test. JUnit gives those to a {@code MethodRule} only, and a class rule has to be a
 * {@code TestRule}; an object that is both is applied as the latter. But the statement that calls the test holds them.
 *
 * @param method null if the runner calls none that can be found
 */
record RunningTest(Object instance, @Nullable Method method) {
    /**
     * How many objects are searched. Statements nest a few deep, so this only stops the search in whatever else one of
     * them holds.
     */
    private static final int SEARCHED = 10_000;

    static RunningTest behind(Statement statement, Description description) {
        Method method = null;
        Object named = null;
        for (Object held : heldBy(statement)) {
            List<Object> fields = held instanceof Statement ? fieldsOf(held) : Lists.of();
            for (Object field : fields) {
                if (field instanceof FrameworkMethod called) {
                    method = called.getMethod();
                    Object target = firstOf(method.getDeclaringClass(), fields);
                    if (target != null) {
                        return new RunningTest(target, method);
                    }
                }
            }
            if (named == null && isNamedBy(description, held)) {
                named = held;
            }
        }
        if (named == null) {
            throw Failures.badState("SurrogateRule cannot find the instance of " + description.getClassName()
                    + ", because a runner or rule hides it. Make SurrogateRule the inner rule, with @Rule(order = ..) or a"
                    + " RuleChain.");
        }
        return new RunningTest(named, method != null ? method : methodNamedBy(description, named.getClass()));
    }

    /** Lists what the statement holds, directly or not. Inner statements come first. */
    private static List<Object> heldBy(Statement statement) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> held = new ArrayList<>();
        Deque<Object> open = new ArrayDeque<>(Lists.of(statement));
        for (Object holder = open.poll(); holder != null && held.size() < SEARCHED; holder = open.poll()) {
            held.add(holder);
            if (holder instanceof InvokeMethod) {
                break;
            }
            for (Object value : fieldsOf(holder)) {
                if (value instanceof Statement && seen.add(value)) {
                    open.addFirst(value);
                } else if (seen.add(value)) {
                    open.addLast(value);
                }
            }
        }
        return held;
    }

    private static List<Object> fieldsOf(Object holder) {
        List<Object> values = new ArrayList<>();
        for (Class<?> type = holder.getClass(); !Hierarchy.isJdk(type); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                boolean isReadable = !Modifier.isStatic(field.getModifiers()) && Backports.tryToOpen(field);
                Object value = isReadable ? PrivateFields.read(field, holder) : null;
                if (value != null) {
                    values.add(value);
                }
            }
        }
        return values;
    }

    private static @Nullable Object firstOf(Class<?> type, List<Object> values) {
        return values.stream().filter(type::isInstance).findFirst().orElse(null);
    }

    private static boolean isNamedBy(Description description, Object object) {
        return Hierarchy.of(object.getClass()).stream()
                .anyMatch(type -> type.getName().equals(description.getClassName()));
    }

    /**
     * Finds the method for a runner whose statement holds none. That takes its very name, with at most a set of
     * parameters after it. Any other name is refused if a method's annotations could be lost.
     */
    private static @Nullable Method methodNamedBy(Description description, Class<?> testClass) {
        String name =
                Backports.strip(String.valueOf(description.getMethodName()).split("[\\[(]", 2)[0]);
        Method annotated = null;
        for (Method method : testClass.getMethods()) {
            if (method.getName().equals(name)) {
                return method;
            }
            if (OwnAnnotations.areOn(method)) {
                annotated = method;
            }
        }
        if (annotated != null) {
            throw Failures.badState(
                    "The runner does not tell SurrogateRule which method it runs as \"" + name + "\", so the"
                            + " annotations on " + annotated.getName() + " might be lost. Put them on the class.");
        }
        return null;
    }
}
