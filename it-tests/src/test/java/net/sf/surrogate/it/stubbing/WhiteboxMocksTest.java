package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.UUID;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnusedMethod")
class WhiteboxMocksTest {
    static class Sensor {
        final String name;

        private Sensor(String name) {
            this.name = name;
        }

        private native int read(boolean raw, char unit, byte channel, long timeout);

        private String label() {
            return "real";
        }
    }

    @Test
    void aNativeMethodGetsItsMock(@MockMethodOf(type = Sensor.class, name = "read") MockMethod read) {
        read.given(true, 'g', (byte) 2, 5).willReturn(250).expectCalls(1);

        assertThat(Whitebox.<Integer>invokeMethod(new Sensor("a"), "read", true, 'g', (byte) 2, 5))
                .isEqualTo(250);
    }

    @Test
    void aJdkMethodGetsItsMockOrRunsForReal(@MockMethodOf(type = UUID.class, name = "fromString") MockMethod parse) {
        parse.willCallReal();
        parse.given("one").willReturn(new UUID(0, 1));

        assertThat(Whitebox.<UUID>invokeMethod(UUID.class, "fromString", "one")).isEqualTo(new UUID(0, 1));
        assertThatThrownBy(() -> Whitebox.invokeMethod(UUID.class, "fromString", "two"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Invalid UUID");
    }

    @Test
    void aConstructorGetsItsMock(@MockMethodOf(type = Sensor.class, name = "<init>") MockMethod newSensor) {
        newSensor.willDoNothing().thenCallReal();

        assertThat(Whitebox.invokeConstructor(Sensor.class, "a").name).isNull();
        assertThat(Whitebox.invokeConstructor(Sensor.class, "b").name).isEqualTo("b");
    }

    @Test
    void aSpiedBodyCountsOnce(@MockMethodOf(type = Sensor.class, name = "label") MockMethod label) {
        label.willCallReal();

        assertThat(Whitebox.<String>invokeMethod(new Sensor("a"), "label")).isEqualTo("real");
        assertThat(label).wasCalledTimes(1);
    }

    @Nested
    class WithAMockObject {
        @SurrogateMock
        Sensor fake = new Sensor("fake");

        @Test
        void aConstructorYieldsIt() {
            assertThat(Whitebox.invokeConstructor(Sensor.class, "a")).isSameAs(fake);
        }

        @Test
        void aConstructorsMockWithoutAnOutcomeYieldsItAndCounts(
                @MockMethodOf(type = Sensor.class, name = "<init>") MockMethod newSensor) {
            newSensor.expectCalls(2);
            newSensor.given("real").willCallReal();

            assertThat(new Sensor("a")).isSameAs(fake);
            assertThat(new Sensor("real").name).isEqualTo("real");
        }
    }
}
