package net.sf.surrogate.it.objects;

import static net.sf.surrogate.core.Mocks.mockObject;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.sf.surrogate.junit5.MockObject;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

/** Mock objects of sealed types, which the JVM enforces from Java 17 on. */
@Surrogate
class SealedTypesTest {
    sealed interface Shape permits Circle, Unit {
        double area();
    }

    enum Unit implements Shape {
        ONE;

        @Override
        public double area() {
            return 1;
        }
    }

    record Circle(double area) implements Shape {}

    sealed interface OnlyConstants permits Constant {}

    enum Constant implements OnlyConstants {
        ONE
    }

    @Test
    void aSealedTypeGetsAnInstanceOfAPermittedClass(@MockObject Shape shape) {
        whenCalled(() -> shape.area()).willReturn(2.5);

        assertThat(shape).isInstanceOf(Circle.class);
        assertThat(shape.area()).isEqualTo(2.5);
        assertThat(new Circle(1).area()).isEqualTo(1);
    }

    @Test
    void oneThatPermitsOnlyEnumsIsRefused() {
        assertThatThrownBy(() -> mockObject(OnlyConstants.class))
                .hasMessageContaining("no class that can be made may extend it");
    }
}
