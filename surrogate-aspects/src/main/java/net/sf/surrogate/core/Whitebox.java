package net.sf.surrogate.core;

import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.whitebox.FieldLookup;
import net.sf.surrogate.internal.whitebox.FieldValues;
import net.sf.surrogate.internal.whitebox.PrivateCalls;
import net.sf.surrogate.internal.whitebox.ReflectiveCall;
import org.jspecify.annotations.Nullable;

/**
 * Reaches private methods, constructors and fields, inherited ones included. A {@code Class} as the target means its
 * static members. What the member throws comes out as it is, declared or not. A call of a member that the test
 * mocks gets the mock.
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
        return inferred(ReflectiveCall.make(PrivateCalls.method(target, name, args), target));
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
        return inferred(ReflectiveCall.make(PrivateCalls.constructor(type, args), type));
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
        return inferred(FieldValues.read(FieldLookup.named(target, name), target));
    }

    /**
     * Reads the one field that is declared with a type, or else with a subtype of it.
     *
     * @param <T> the field's type
     * @param target an instance, or a class for a static field
     * @param type the field's type
     * @return its value
     * @throws IllegalArgumentException if there is no such field, or there are several
     */
    public static <T> T getInternalState(Object target, Class<T> type) {
        return inferred(FieldValues.read(FieldLookup.ofType(target, type), target));
    }

    /**
     * Sets a field. It may be final, unless it belongs to a record.
     *
     * <p>A static final field is not written. Its readers get the value until the test ends, on the threads that see
     * the test's mocks. That takes a test that uses Surrogate, and a field that is no compile-time constant.
     *
     * @param target an instance, or a class for a static field
     * @param name the field's name
     * @param value a value of the field's type, or one that widens to it without loss
     */
    public static void setInternalState(Object target, String name, @Nullable Object value) {
        FieldValues.write(FieldLookup.named(target, name), target, value);
    }

    /**
     * Sets the one field that can hold a value, as if it had been named.
     *
     * @param target an instance, or a class for a static field
     * @param value the value
     * @throws IllegalArgumentException if there is no such field, or there are several
     */
    public static void setInternalState(Object target, Object value) {
        FieldValues.write(FieldLookup.holding(target, value), target, value);
    }

    /** Casts the value to the type that the caller asks for. That type also says whether it may be null. */
    @SuppressWarnings({"unchecked", "NullAway"})
    private static <T extends @Nullable Object> T inferred(@Nullable Object value) {
        return (T) value;
    }
}
