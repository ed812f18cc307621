package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Mocks one method or constructor. Goes on a field or parameter of type {@link net.sf.surrogate.core.MockMethod}, and
 * switches the extension on.
 *
 * <p>Two declarations of one member in one test are the same mock. A static field is live from before its class's first
 * callback until after the last. A static or {@code PER_CLASS} field is refused where tests that share it run
 * concurrently.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@ExtendWith(SurrogateExtension.class)
public @interface MockMethodOf {
    /** The {@link #name} of a constructor. */
    String CONSTRUCTOR = "<init>";

    /**
     * The class that declares or inherits the member. An instance method is mocked for every receiver of this type.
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
     * The method's name, or {@link #CONSTRUCTOR}.
     *
     * @return the name
     */
    String name();

    /**
     * The parameter types as the source has them; {@code {}} for none. May be left out where the name is unique.
     *
     * @return the types
     */
    Class<?>[] params() default void.class;
}
