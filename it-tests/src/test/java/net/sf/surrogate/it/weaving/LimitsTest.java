package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.io.Serializable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.Date;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

/** One test for each row of the table in docs/limits.md. */
@Surrogate
class LimitsTest {
    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    @Test
    @SuppressWarnings("JavaUtilDate")
    void theJdksOwnCallsStayReal() {
        assertThat(new Date().getTime()).isPositive();
        assertThat(clock).wasNeverCalled();
    }

    @Test
    void reflectionReachesOnlyMembersThatHaveAWovenBody(
            @MockMethodOf(type = Legacy.class, name = "name") MockMethod name) throws Throwable {
        MethodHandle handle =
                MethodHandles.lookup().findStatic(System.class, "currentTimeMillis", MethodType.methodType(long.class));

        assertThat((long) System.class.getMethod("currentTimeMillis").invoke(null))
                .isPositive();
        assertThat((long) handle.invokeExact()).isPositive();
        assertThat(Legacy.class.getMethod("name").invoke(null)).isNull();
        assertThat(name).wasCalledTimes(1);
    }

    @Test
    void aSerialisableMethodReferenceStaysReal() {
        LongSupplier reference = (LongSupplier & Serializable) System::currentTimeMillis;

        assertThat(reference.getAsLong()).isPositive();
    }

    interface Check extends Predicate<String> {
        @Override
        boolean test(String text);
    }

    @Test
    void aLambdaThatTheJdkCallsStaysReal(@MockMethodOf(type = Check.class, name = "test") MockMethod test) {
        Check check = text -> true;

        assertThat(Stream.of("a").allMatch(check)).isTrue();
        assertThat(check.test("a")).isFalse();
        assertThat(test).wasCalledTimes(1);
    }

    record Name(String text) {}

    @Test
    void generatedRecordMethodsBypassAccessors(@MockMethodOf(type = Name.class, name = "text") MockMethod text) {
        assertThat(new Name("real")).hasToString("Name[text=real]");
        assertThat(text).wasNeverCalled();
    }

    static class Parent {
        final String origin = String.valueOf("real");
    }

    @Test
    void aSubclassRunsTheRealConstructor(@MockMethodOf(type = Parent.class, name = "<init>") MockMethod constructor) {
        assertThat(new Parent() {}.origin).isEqualTo("real");
        assertThat(constructor).wasNeverCalled();
    }

    static class Started {
        static final long AT = System.currentTimeMillis();
    }

    @Test
    void whatAnInitialiserTookFromAMockStays() {
        clock.willReturn(7);
        assertThat(Started.AT).isEqualTo(7);

        SurrogateManager.getInstance().removeMockMethod(clock);
        assertThat(Started.AT).isEqualTo(7);
    }

    static class Thrower {
        static StackTraceElement[] trace() {
            return new Throwable().getStackTrace();
        }
    }

    @Test
    void aSpiedMethodHasExtraFrames(@MockMethodOf(type = Thrower.class, name = "trace") MockMethod trace) {
        trace.willCallReal();

        StackTraceElement[] frames = Thrower.trace();

        assertThat(frames[0].getMethodName()).isEqualTo("trace");
        assertThat(frames[1].getClassName()).isEqualTo("net.sf.surrogate.internal.call.StandIn");
    }

    @Test
    void whileMockedANullReceiversMessageLosesTheVariable(
            @MockMethodOf(type = Check.class, name = "test") MockMethod test) {
        Check missing = Collections.<String, Check>emptyMap().get("none");

        assertThatNullPointerException().isThrownBy(() -> missing.test("a")).withMessageNotContaining("missing");
    }

    @Test
    void aMethodThatMockitoSpiesOnTooCountsTwiceThere(@MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {
        Legacy spy = Mockito.spy(new Legacy());
        id.willCallReal();

        spy.id();

        assertThat(id).wasCalledTimes(1);
        Mockito.verify(spy, Mockito.times(2)).id();
    }
}
