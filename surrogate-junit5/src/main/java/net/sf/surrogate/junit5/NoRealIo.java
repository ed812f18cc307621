package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Stops real I/O on the test's threads, whoever's code it is: a connection, a datagram, the look-up of a name, a new process,
 * the JVM's exit, and writing, moving or deleting a file. Goes on a test class or a test method, and switches the extension on.
 *
 * <p>The call throws an {@link AssertionError} that gives the mock to paste, and the test fails even if the code catches it.
 * Reading files, listening on a port, and writing in the temporary folder or the build folder are always allowed. So is what the
 * annotations around this one allow.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(SurrogateExtension.class)
public @interface NoRealIo {
    /**
     * The hosts that may be reached, each a name or an address with an optional port. {@code "localhost"} covers all loopback addresses.
     *
     * @return the hosts
     */
    String[] allowHosts() default {};

    /**
     * The folders that may be changed, each with all that is below it.
     *
     * @return the folders, absolute or from the working folder
     */
    String[] allowPaths() default {};

    /**
     * The programs that may be started.
     *
     * @return their file names
     */
    String[] allowCommands() default {};
}
