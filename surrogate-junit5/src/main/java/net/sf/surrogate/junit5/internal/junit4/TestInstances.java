package net.sf.surrogate.junit5.internal.junit4;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Failures;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * Finds the instance that a test runs on. JUnit gives that to a {@code MethodRule} only, and a class rule has to be a
 * {@code TestRule}; an object that is both is applied as the latter. But the statement that calls the test holds it.
 */
final class TestInstances {
    /**
     * How many objects are searched. Statements nest a few deep, so this only stops the search in whatever else one of
     * them holds.
     */
    private static final int SEARCHED = 10_000;

    private TestInstances() {}

    static Object behind(Statement statement, Description description) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> holders = new ArrayDeque<>();
        holders.add(statement);
        for (Object holder = holders.poll(); holder != null && seen.size() < SEARCHED; holder = holders.poll()) {
            for (Class<?> type = holder.getClass(); !Hierarchy.isJdk(type); type = type.getSuperclass()) {
                if (type.getName().equals(description.getClassName())) {
                    return holder;
                }
                for (Field field : type.getDeclaredFields()) {
                    if (Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible()) {
                        continue;
                    }
                    Object value = PrivateFields.read(field, holder);
                    if (value instanceof Statement && seen.add(value)) {
                        holders.addFirst(value);
                    } else if (value != null && seen.add(value)) {
                        holders.addLast(value);
                    }
                }
            }
        }
        throw Failures.badState("SurrogateRule cannot find the instance of " + description.getClassName()
                + ", because a runner or rule hides it. Make SurrogateRule the inner rule, with @Rule(order = ..) or a"
                + " RuleChain.");
    }
}
