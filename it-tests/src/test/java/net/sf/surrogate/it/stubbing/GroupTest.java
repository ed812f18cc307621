package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

@Surrogate
class GroupTest {
    static class Meter {
        static String unit() {
            return "real";
        }

        String read() {
            return "real";
        }

        String read(int channel) {
            return "real " + channel;
        }

        String reset(String reason) {
            return "real " + reason;
        }

        @Override
        public String toString() {
            return "real";
        }
    }

    enum Level {
        LOW;

        static Level lowest() {
            return LOW;
        }
    }

    static class Registry {
        static final String LOADED = load();

        static String load() {
            return "real";
        }
    }

    static class Pair {
        final int sum;

        Pair(int a) {
            sum = a;
        }

        Pair(int a, int b) {
            sum = a + b;
        }
    }

    @Test
    void mocksWhatTheTypeDeclaresExceptObjectsMethods(@MockAllOf(type = Meter.class) MockGroup all) {
        Meter meter = new Meter();
        all.method("read").willReturn("none");
        all.method("read", int.class).willReturn("int");
        all.method("reset").willReturn("unique");

        assertThat(Arrays.asList(meter.read(), meter.read(1), meter.reset(""), Meter.unit(), meter.toString()))
                .containsExactly("none", "int", "unique", null, "real");
    }

    @Test
    void aPatternOrStaticOnlyNarrowsIt(
            @MockAllOf(type = Meter.class, name = "r*s*t") MockGroup pattern,
            @MockAllOf(type = Meter.class, staticOnly = true) MockGroup statics) {
        assertThat(Arrays.asList(new Meter().reset(""), new Meter().read(), Meter.unit()))
                .containsExactly(null, "real", null);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> pattern.method("read"))
                .withMessage("The group of Meter has no method named \"read\". Did you mean \"reset\"?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> pattern.method("reset", int.class))
                .withMessageEndingWith("Give the parameter types of one of:\n  Meter.reset(String)");
        assertThatIllegalStateException()
                .isThrownBy(() -> statics.onlyOn(new Meter()))
                .withMessageContaining("has no instance method");
    }

    @Test
    void mocksAllConstructors(@MockAllOf(type = Pair.class, name = "<init>") MockGroup constructors) {
        assertThat(new Pair(1).sum + new Pair(2, 3).sum).isZero();
        assertThat(constructors.method("<init>", int.class, int.class)).wasCalledWith(2, 3);
    }

    @Test
    void leavesAnEnumsOwnMethods(@MockAllOf(type = Level.class) MockGroup level) {
        assertThat(Level.values()).containsExactly(Level.valueOf("LOW"));
        assertThat(Level.lowest()).isNull();
        assertThat(level.method("lowest")).wasCalled();
    }

    @Test
    void doesNotApplyWhileItsTypeInitialises(@MockAllOf(type = Registry.class) MockGroup registry) {
        assertThat(Registry.load()).isNull();
        assertThat(Registry.LOADED).isEqualTo("real");
        assertThat(registry.method("load")).wasCalledTimes(1);
    }

    @Test
    void spiesOnOneObjectAndKeepsItsStubs(
            @MockAllOf(type = Meter.class) MockGroup all,
            @MockMethodOf(type = Meter.class, name = "reset") MockMethod reset) {
        Meter watched = new Meter();
        reset.willReturn("mock");
        all.willCallReal().onlyOn(watched);

        assertThat(Arrays.asList(watched.read(), watched.reset(""), new Meter().reset("other")))
                .containsExactly("real", "mock", "real other");
        assertThat(all.method("reset")).isSameAs(reset).wasCalledTimes(1);
        assertThatThrownBy(() -> assertThat(all).as("meter").hadNoOtherCalls())
                .hasMessageStartingWith("[meter] Meter.read() had 1 call that no assertion");
        assertThat(all.method("read")).wasCalled();
        assertThat(all).hadNoOtherCalls();
    }

    static class Spied {
        String id() {
            return "real";
        }
    }

    @Test
    void aSpyingGroupRecordsReceiversThatNoRuleNames(@MockAllOf(type = Spied.class) MockGroup spied) {
        spied.method("id").on(new Spied()).willReturn("mocked");
        spied.willCallReal();

        assertThat(new Spied().id()).isEqualTo("real");
        assertThat(spied.method("id").calls()).hasSize(1);
    }
}
