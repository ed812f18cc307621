package net.sf.surrogate.internal.jvm;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** Reads and writes fields by reflection. */
public final class PrivateFields {
    private PrivateFields() {}

    /** Returns the field's name with its class's, as in "Shop.LOG". */
    public static String nameOf(Field field) {
        return Values.nameOf(field.getDeclaringClass()) + "." + field.getName();
    }

    /** Reads a field that is already open. */
    public static @Nullable Object read(Field field, @Nullable Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException refused) {
            throw Failures.badState("The JVM forbids reading " + field + ".", refused);
        }
    }

    /** Sets a field that is already open. */
    public static void write(Field field, @Nullable Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException refused) {
            throw Failures.badState("The JVM forbids setting " + field + ". " + fixFor(field), refused);
        }
    }

    /** Returns how a final field can be set. Only from JDK 26 on does a JVM refuse that of an ordinary class. */
    private static String fixFor(Field field) {
        Class<?> owner = field.getDeclaringClass();
        if (Modifier.isStatic(field.getModifiers()) || Backports.isRecord(owner) || Backports.isHidden(owner)) {
            return "Make it non-final.";
        }
        String module = Backports.orElse(Jdk.RUNNING.moduleNameOf(PrivateFields.class), "ALL-UNNAMED");
        return "Make it non-final, or start the test JVM with --enable-final-field-mutation=" + module + ".";
    }
}
