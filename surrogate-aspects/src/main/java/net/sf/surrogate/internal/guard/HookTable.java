package net.sf.surrogate.internal.guard;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.gate.ClassDefiner;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.weave.hooks.MethodHook;

/** Collects one feature's hooks, and opens the private members of the JDK that they use. */
public final class HookTable {
    final List<MethodHook> hooks = new ArrayList<>();
    private final ClassDefiner definer;

    HookTable(ClassDefiner definer) {
        this.definer = definer;
    }

    /** Returns a class that every JDK has. */
    public static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Jdk.RUNNING.platformLoader());
    }

    /** Returns those of the classes that this JDK has, on this operating system. */
    public static List<Class<?>> present(String... names) {
        List<Class<?>> found = new ArrayList<>();
        for (String name : names) {
            try {
                found.add(type(name));
            } catch (ClassNotFoundException elsewhere) {
                // Nothing can run in a class that is not there.
            }
        }
        return found;
    }

    public void add(MethodHook hook) {
        hooks.add(hook);
    }

    public Field field(Class<?> owner, String name) throws ReflectiveOperationException {
        return definer.open(owner.getDeclaredField(name));
    }

    public Method method(Class<?> owner, String name, Class<?>... parameters) throws ReflectiveOperationException {
        return definer.open(owner.getDeclaredMethod(name, parameters));
    }

    public Constructor<?> constructor(Class<?> owner, Class<?>... parameters) throws ReflectiveOperationException {
        return definer.open(owner.getDeclaredConstructor(parameters));
    }
}
