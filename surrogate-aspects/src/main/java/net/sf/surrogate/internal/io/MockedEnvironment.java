package net.sf.surrogate.internal.io;

import java.io.File;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import net.sf.surrogate.internal.guard.HookRequest;
import net.sf.surrogate.internal.guard.HookTable;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import org.jspecify.annotations.Nullable;

/** The environment variables that a test has set or unset. */
public final class MockedEnvironment implements Substitute {
    private static final HookRequest HOOKS = new HookRequest("A mocked environment", MockedEnvironment::addHooks);

    /** The values, with null for a variable that is unset. */
    private final Map<String, @Nullable String> values = newMap();

    private MockedEnvironment() {}

    /** Makes a map whose names compare as the system's do. */
    private static <V extends @Nullable String> Map<String, V> newMap() {
        return File.separatorChar == '\\' ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new LinkedHashMap<>();
    }

    /** Gives variables these values in the scope, over those that it has. A null unsets one. */
    public static synchronized void setIn(Scope scope, Map<String, @Nullable String> changes) {
        scope.declared();
        changes.forEach(MockedEnvironment::check);
        HOOKS.run();
        MockedEnvironment next = new MockedEnvironment();
        if (scope.substitutes().get(MockedEnvironment.class) instanceof MockedEnvironment last) {
            next.values.putAll(last.values);
        }
        next.values.putAll(changes);
        scope.substitutes().put(next, HOOKS);
    }

    private static void check(String name, @Nullable String value) {
        if (name.isEmpty() || !name.equals(Backports.strip(name)) || name.indexOf('=') >= 0 || name.indexOf(0) >= 0) {
            throw Failures.badArgument(Values.describe(name)
                    + " is no name of a variable. Write it like STAGE, with no = and no space around it.");
        }
        if (value != null && value.indexOf(0) >= 0) {
            throw Failures.badArgument(
                    "The value of " + name + " has a NUL character, which no variable can hold. Take it out.");
        }
    }

    private static void addHooks(HookTable table) throws ReflectiveOperationException {
        Class<?> environment = HookTable.type("java.lang.ProcessEnvironment");
        table.add(MethodHook.onReturn(environment, "getenv", MockedEnvironment::read));
        table.add(MethodHook.onReturn(environment, "environment", (copy, none) -> {
            MockedEnvironment mocked = current();
            return mocked == null ? copy : mocked.applyTo(asMap(copy));
        }));
        table.add(MethodHook.onEntry(HookTable.type("java.lang.ProcessImpl"), "start", operands -> {
            // With no map, the child would inherit the real variables.
            if (operands[2] == null && current() != null) {
                operands[2] = new ProcessBuilder().environment();
            }
        }));
    }

    private static @Nullable MockedEnvironment current() {
        return (MockedEnvironment) CurrentScope.get().substitutes().get(MockedEnvironment.class);
    }

    /** Returns what one of the two {@code getenv} methods gives. */
    private static @Nullable Object read(@Nullable Object real, @Nullable Object[] operands) {
        MockedEnvironment mocked = current();
        if (mocked == null) {
            return real;
        }
        if (operands.length > 1) {
            return mocked.values.containsKey(operands[1]) ? mocked.values.get(operands[1]) : real;
        }
        Map<String, String> all = newMap();
        all.putAll(asMap(real));
        return Collections.unmodifiableMap(mocked.applyTo(all));
    }

    @SuppressWarnings("unchecked")
    private static Map<String, String> asMap(@Nullable Object variables) {
        return (Map<String, String>) Objects.requireNonNull(variables);
    }

    private Map<String, String> applyTo(Map<String, String> variables) {
        for (Map.Entry<String, @Nullable String> change : values.entrySet()) {
            String value = change.getValue();
            if (value == null) {
                variables.remove(change.getKey());
            } else {
                variables.put(change.getKey(), value);
            }
        }
        return variables;
    }

    @Override
    public Object subject() {
        return MockedEnvironment.class;
    }
}
