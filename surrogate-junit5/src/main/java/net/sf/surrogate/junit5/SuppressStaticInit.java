package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Skips the static initialisers of classes, if they are triggered while the annotated test class runs. Those of its
 * supertypes' annotations are skipped too. Switches the extension on.
 *
 * <p>A class is initialised once per JVM. So its static fields stay empty for all later and parallel tests, and the
 * test class fails if the initialiser has already run. Where you can, mock the offending call in the initialiser
 * instead.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(SurrogateExtension.class)
public @interface SuppressStaticInit {
    /**
     * The classes whose initialisers are skipped.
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
