package net.sf.surrogate.internal.access;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** Reads and writes fields by name. */
public final class PrivateFields {
    private PrivateFields() {}

    public static @Nullable Object read(Object target, String name) {
        return read(Access.open(find(target, name)), target);
    }

    public static void write(Object target, String name, @Nullable Object value) {
        Field field = find(target, name);
        Class<?> owner = field.getDeclaringClass();
        String label = Values.nameOf(owner) + "." + name;
        if (Modifier.isFinal(field.getModifiers())
                && (Modifier.isStatic(field.getModifiers()) || owner.isRecord() || owner.isHidden())) {
            throw Failures.badArgument("The JVM forbids setting " + label + ", because it is "
                    + (Modifier.isStatic(field.getModifiers())
                            ? "static and final. Mock the methods of the object that it holds, or the call that"
                                    + " initialises it."
                            : "a final field of a record or lambda. Make a new instance, or mock the accessor."));
        }
        if (!Assignment.fits(value, field.getType())) {
            throw Failures.badArgument(label + " is of type " + Values.nameOf(field.getType()) + ", so it cannot hold "
                    + Values.describeWithType(value) + ". Give a value of that type.");
        }
        write(Access.open(field), target, Assignment.widened(value, field.getType()));
    }

    /** The field is already open. */
    public static @Nullable Object read(Field field, @Nullable Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException refused) {
            throw Failures.badState("The JVM forbids reading " + field + ".", refused);
        }
    }

    /** The field is already open. */
    public static void write(Field field, @Nullable Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException refused) {
            throw Failures.badState("The JVM forbids setting " + field + ". Make it non-final.", refused);
        }
    }

    private static Field find(Object target, String name) {
        Class<?> type = Access.typeOf(target);
        Failures.required(name, "a field name");
        List<String> names = new ArrayList<>();
        for (Class<?> owner : Hierarchy.of(type)) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    if (target instanceof Class && !Modifier.isStatic(field.getModifiers())) {
                        throw Access.needsInstance(type, name);
                    }
                    return field;
                }
                if (!field.isSynthetic()) {
                    names.add(field.getName());
                }
            }
        }
        throw Failures.badArgument(type.getName() + " has no field named " + Values.describe(name) + "."
                + Spelling.suggestion(name, names));
    }
}
