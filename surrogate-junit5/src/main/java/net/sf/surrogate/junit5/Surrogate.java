package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Switches Surrogate on for a test class, its subclasses and its nested classes, or for one test method. Each test
 * starts with fresh mocks, and they are verified when it ends. In a parallel run each test sees only its own.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(SurrogateExtension.class)
public @interface Surrogate {
    /**
     * Fails a test that leaves a stub or an expected parameter list unused, or makes a call that none of a mock's
     * {@code given} rules matches while the mock has no general outcome. The nearest annotation decides, unless the
     * setting {@code surrogate.strict} is on.
     *
     * @return whether strict mode is on
     */
    boolean strict() default false;
}
