package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Makes a field's object, hand-written or Mockito's, stand in for {@code new T(..)} and for {@code T}'s own static
 * methods that return {@code T}. Switches the extension on.
 *
 * <p>The field is read at each use, and must be set by the time the test method starts. A {@link MockMethodOf} of the
 * same member wins over it. In a parallel run only its own test sees it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@ExtendWith(SurrogateExtension.class)
public @interface SurrogateMock {
    /**
     * The types {@code T}. By default the field's type or, if that is a class of the test code, the types that it
     * directly extends and implements.
     *
     * @return the types to stand in for
     */
    Class<?>[] value() default {};

    /**
     * Further types, whose methods that are declared to return {@code T} are replaced as well.
     *
     * @return the factories and locators
     */
    Class<?>[] returnedBy() default {};
}
