package net.sf.surrogate.core;

import net.sf.surrogate.internal.access.PrivateCalls;
import net.sf.surrogate.internal.access.PrivateFields;
import net.sf.surrogate.internal.member.EmptyValues;
import org.jspecify.annotations.Nullable;

/**
 * Reaches private methods, constructors and fields, inherited ones included. A {@code Class} as the target means its
 * static members. What the member throws comes out as it is, declared or not.
 */
@SuppressWarnings("TypeParameterUnusedInFormals")
public final class Whitebox {
    private Whitebox() {}

    /**
     * Calls a method. The overload is chosen by the arguments' classes, the most specific first.
     *
     * @param <T> the result's type
     * @param target an instance, or a class for a static method
     * @param name the method's name
     * @param args the arguments; those of a varargs parameter spread or as an array
     * @return the result, or null for a void method
     * @throws IllegalArgumentException if no overload fits, or several do equally
     */
    public static <T extends @Nullable Object> T invokeMethod(
            Object target, String name, @Nullable Object @Nullable ... args) {
        return inferred(PrivateCalls.invoke(target, name, args));
    }

    /**
     * Calls a constructor, chosen like a method. That of an inner class takes the outer instance first.
     *
     * @param <T> the class
     * @param type the class
     * @param args the arguments
     * @return the new instance
     */
    public static <T> T invokeConstructor(Class<T> type, @Nullable Object @Nullable ... args) {
        return PrivateCalls.construct(type, args);
    }

    /**
     * Makes an instance on which no constructor or field initialiser has run.
     *
     * @param <T> the class
     * @param type a concrete class
     * @return the blank instance
     */
    public static <T> T newInstance(Class<T> type) {
        return EmptyValues.blank(PrivateCalls.instantiable(type));
    }

    /**
     * Reads a field.
     *
     * @param <T> the field's type
     * @param target an instance, or a class for a static field
     * @param name the field's name
     * @return its value
     */
    public static <T extends @Nullable Object> T getInternalState(Object target, String name) {
        return inferred(PrivateFields.read(target, name));
    }

    /**
     * Sets a field. It may be final, unless it is also static or belongs to a record.
     *
     * @param target an instance, or a class for a static field
     * @param name the field's name
     * @param value a value of the field's type, or one that widens to it without loss
     */
    public static void setInternalState(Object target, String name, @Nullable Object value) {
        PrivateFields.write(target, name, value);
    }

    /** Whether the value may be null is part of the type that the caller asks for. */
    @SuppressWarnings({"unchecked", "NullAway"})
    private static <T extends @Nullable Object> T inferred(@Nullable Object value) {
        return (T) value;
    }
}
