package net.sf.surrogate.junit5;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives a field or parameter an object of its type on which no constructor has run, and switches the extension on. The
 * type may be any class or interface but {@code String}, {@code Class}, a box or an enum.
 *
 * <pre>{@code
 * @MockObject Connection connection;
 *
 * whenCalled(() -> connection.getCatalog()).willReturn("shop");
 * }</pre>
 *
 * <p>Each method is a mock with no outcome, and lives as long as a {@link MockMethodOf} would. Other instances stay real.
 * With {@link SurrogateMock} on the same field, the object also stands in for {@code new} and for factories.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@ExtendWith(SurrogateExtension.class)
public @interface MockObject {}
