package net.sf.surrogate.internal.statics;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.stream.Stream;
import net.sf.surrogate.internal.gate.FreshClass;
import net.sf.surrogate.internal.gate.StaticStore;
import net.sf.surrogate.internal.guard.HookRequest;
import net.sf.surrogate.internal.guard.HookTable;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.scope.InitialiserRuns;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import org.jspecify.annotations.Nullable;

/** Leads reflection to a test's own static fields, and makes {@code Class.forName} a first use of their class. */
final class ReflectionHooks {
    static final HookRequest REQUEST = new HookRequest("@FreshStatics", ReflectionHooks::addTo);

    private static final String ACCESS_CHECK = "verifyMemberAccess";

    private ReflectionHooks() {}

    private static void addTo(HookTable table) {
        if (!Jdk.RUNNING.hasHiddenClasses()) {
            lendAccessToCopies(table);
        }
        // The hooks run while classes are loading, when this one could not be.
        var unused = FreshClass.of(Object.class);
        table.add(MethodHook.onReturn(Class.class, "forName", (found, operands) -> {
            boolean initialises = operands.length == 2 || Boolean.TRUE.equals(operands[2]);
            if (initialises && found instanceof Class<?> type) {
                FreshClass.noteUseOf(type);
            }
            return found;
        }));
        for (Method finder : Field.class.getDeclaredMethods()) {
            if (finder.getName().matches("get(Override)?FieldAccessor")) {
                Class<?>[] accessor = {finder.getReturnType()};
                table.add(MethodHook.onReturn(Field.class, finder.getName(), (real, operands) -> {
                    Field field = (Field) Objects.requireNonNull(operands[0]);
                    StaticStore store = FreshClass.storeOf(field);
                    return store == null
                            ? real
                            : Proxy.newProxyInstance(
                                    ReflectionHooks.class.getClassLoader(),
                                    accessor,
                                    (proxy, method, arguments) -> access(field, store, method, arguments));
                }));
            }
        }
    }

    /** Lets the copy of an initialiser reflect on its class's private members, where the JDK cannot make it a nestmate. */
    private static void lendAccessToCopies(HookTable table) {
        var unused = InitialiserRuns.hostOf(Object.class);
        for (Class<?> checker : HookTable.present("sun.reflect.Reflection", "jdk.internal.reflect.Reflection")) {
            if (Stream.of(checker.getDeclaredMethods())
                    .anyMatch(method -> method.getName().equals(ACCESS_CHECK))) {
                table.add(MethodHook.onEntry(checker, ACCESS_CHECK, operands -> {
                    if (operands[1] instanceof Class<?> caller) {
                        operands[1] = InitialiserRuns.hostOf(caller);
                    }
                }));
            }
        }
    }

    /** Does what a method of the JDK's accessor does, such as {@code get(owner)} or {@code setInt(owner, value)}. */
    private static @Nullable Object access(Field field, StaticStore store, Method method, @Nullable Object[] arguments)
            throws IllegalAccessException {
        if (method.getName().startsWith("get")) {
            return converted(store.read(field), method.getReturnType(), field);
        }
        if (Modifier.isFinal(field.getModifiers())) {
            throw new IllegalAccessException("Can not set " + field);
        }
        store.write(field, converted(arguments[1], field.getType(), field));
        return null;
    }

    /** Widens a value as reflection does, which an array's element has the same rules for. */
    private static @Nullable Object converted(@Nullable Object value, Class<?> type, Field field) {
        Object array = Array.newInstance(type, 1);
        try {
            Array.set(array, 0, value);
        } catch (IllegalArgumentException mismatch) {
            throw new IllegalArgumentException("The value for " + field + " is no " + type.getName(), mismatch);
        }
        return Array.get(array, 0);
    }
}
