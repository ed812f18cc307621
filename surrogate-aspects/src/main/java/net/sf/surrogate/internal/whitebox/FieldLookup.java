package net.sf.surrogate.internal.whitebox;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** Finds the one field that a name or a type stands for. A {@code Class} as the target means its static fields. */
public final class FieldLookup {
    private FieldLookup() {}

    public static Field named(Object target, String name) {
        Class<?> type = Targets.typeOf(target);
        Failures.required(name, "a field name");
        List<String> names = new ArrayList<>();
        for (Class<?> owner : Hierarchy.of(type)) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    if (target instanceof Class && !isStatic(field)) {
                        throw Targets.needsInstance(type, name);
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

    /** Finds the field that is declared with this type, or else with a subtype. */
    public static Field ofType(Object target, Class<?> type) {
        Class<?> wanted = Assignment.boxed(Failures.required(type, "the field's type"));
        return only(
                target,
                "of type " + Values.nameOf(type),
                Lists.of(declared -> Assignment.boxed(declared) == wanted, wanted::isAssignableFrom));
    }

    /**
     * Finds the field that can hold the value. A field of type {@code Object}, such as a lock, or one that the value
     * must widen to, is the last choice.
     */
    public static Field holding(Object target, @Nullable Object value) {
        if (value == null) {
            throw Failures.badArgument("Null has no type to find a field by. Give the field's name as well.");
        }
        return only(
                target,
                "that can hold a value of type " + Values.nameOf(value.getClass()),
                Lists.of(
                        declared -> declared != Object.class
                                && Assignment.boxed(declared).isInstance(value),
                        declared -> Assignment.fits(value, declared)));
    }

    /**
     * Finds the one field whose type passes a test. An instance's own fields come before the static ones, and each test
     * before the next.
     */
    private static Field only(Object target, String description, List<Predicate<Class<?>>> tests) {
        Class<?> type = Targets.typeOf(target);
        List<Field> all = Hierarchy.of(type).stream()
                .filter(owner -> Hierarchy.isJdk(type) || !Hierarchy.isJdk(owner))
                .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
                .filter(field -> !field.isSynthetic() && (isStatic(field) || !(target instanceof Class)))
                .collect(Collectors.toList());
        for (boolean statics : new boolean[] {false, true}) {
            for (Predicate<Class<?>> test : tests) {
                List<Field> found = all.stream()
                        .filter(field -> isStatic(field) == statics && test.test(field.getType()))
                        .collect(Collectors.toList());
                if (found.size() == 1) {
                    return found.get(0);
                }
                if (!found.isEmpty()) {
                    throw Failures.badArgument(type.getName() + " has " + found.size() + " fields " + description
                            + ". Give the name of one of:" + list(found));
                }
            }
        }
        String modifier = target instanceof Class ? "static " : "";
        String others = all.isEmpty() ? "" : " It has:" + list(all);
        throw Failures.badArgument(type.getName() + " has no " + modifier + "field " + description + "." + others);
    }

    private static String list(List<Field> fields) {
        return fields.stream()
                .map(field -> "\n  " + Values.nameOf(field.getType()) + " " + PrivateFields.nameOf(field))
                .collect(Collectors.joining());
    }

    private static boolean isStatic(Field field) {
        return Modifier.isStatic(field.getModifiers());
    }
}
