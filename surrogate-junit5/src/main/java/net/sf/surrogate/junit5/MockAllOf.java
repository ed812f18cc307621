package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Mocks the methods that a type declares, or its constructors. Goes on a field or parameter of type
 * {@link net.sf.surrogate.core.MockGroup}, lives as long as a {@link MockMethodOf} would, and switches the extension
 * on.
 *
 * <p>Synthetic methods, overrides of {@code Object}'s methods and an enum's {@code values} and {@code valueOf} are left
 * out. The group does not apply while its type initialises.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@ExtendWith(SurrogateExtension.class)
public @interface MockAllOf {
    /**
     * The class that declares the members.
     *
     * @return the class
     */
    Class<?> type() default void.class;

    /**
     * The full name of a class that the test cannot see, in place of {@link #type}. A nested class follows a dot or a
     * dollar sign.
     *
     * @return the name
     */
    String typeName() default "";

    /**
     * The names to mock, with {@code *} for any text, or {@link MockMethodOf#CONSTRUCTOR} for all constructors.
     *
     * @return the pattern
     */
    String name() default "*";

    /**
     * Leaves instance methods real.
     *
     * @return whether only static methods are mocked
     */
    boolean staticOnly() default false;

    /**
     * Adds the methods that the type inherits. An instance method among them is mocked only for receivers of this type.
     *
     * @return whether inherited methods are mocked too
     */
    boolean inherited() default false;
}
