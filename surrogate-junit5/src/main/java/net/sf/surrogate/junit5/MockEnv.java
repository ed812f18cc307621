package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Sets and unsets environment variables, for the project, its libraries, the JDK and child processes. Goes on a test class or a
 * test method, and switches the extension on. For each name the nearest annotation wins, and other variables stay real.
 *
 * <pre>{@code
 * @MockEnv(value = {"STAGE=qa", "REGION=eu"}, unset = "HTTP_PROXY")
 * }</pre>
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(SurrogateExtension.class)
public @interface MockEnv {
    /**
     * The variables to set, each as {@code NAME=value}.
     *
     * @return the assignments
     */
    String[] value() default {};

    /**
     * The variables that are to have no value.
     *
     * @return their names
     */
    String[] unset() default {};
}
