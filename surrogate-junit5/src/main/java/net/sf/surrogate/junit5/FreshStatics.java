package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test the static fields of these classes, and of their nested classes, anew. Goes on a test class or a test method, and
 * switches the extension on.
 *
 * <p>The static initialiser runs again at the class's first use in the test, under the test's mocks. A test without the annotation sees
 * the class as if the annotated tests had never run. Enums and the JDK's classes are refused, and a nested enum is left alone.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(SurrogateExtension.class)
public @interface FreshStatics {
    /**
     * The classes whose static state is made anew.
     *
     * @return the classes
     */
    Class<?>[] value() default {};

    /**
     * Further classes, which the test cannot see, by their full names. A nested class follows a dot or a dollar sign.
     *
     * @return the names
     */
    String[] names() default {};
}
