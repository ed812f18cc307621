package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Skips the bodies and field initialisers of classes' constructors, also under a subclass's {@code super(..)}. The
 * subclass's own run. Goes on a test class or a test method, and switches the extension on.
 *
 * <p>The constructors of the superclasses are skipped with them, up to the first class of the JDK. That one's runs, so
 * it needs a public or protected one without parameters. In a parallel run other tests construct as usual.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(SurrogateExtension.class)
public @interface SuppressConstructor {
    /**
     * The classes whose constructors are skipped.
     *
     * @return the classes
     */
    Class<?>[] value();
}
