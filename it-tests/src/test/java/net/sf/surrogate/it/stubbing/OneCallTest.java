package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import net.sf.surrogate.core.Call;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

/** What counts as one call, where an invocation passes several woven places. */
class OneCallTest {
    interface Counter {
        int down(int n);
    }

    static class Base implements Counter {
        @Override
        public int down(int n) {
            return n == 0 ? 0 : 1 + down(n - 1);
        }

        Object label() {
            return "real";
        }
    }

    static class Sub extends Base {
        @Override
        public int down(int n) {
            return super.down(n);
        }

        @Override
        List<String> label() {
            return Arrays.asList("real");
        }
    }

    @Test
    void recursionThroughAnOverrideCountsEachLevelOnce(
            @MockMethodOf(type = Base.class, name = "down") MockMethod down) {
        down.willCallReal();

        assertThat(new Sub().down(2)).isEqualTo(2);
        assertThat(down.calls()).extracting(call -> call.arg(0, int.class)).containsExactly(2, 1, 0);
    }

    @Test
    void aProxyAndItsTargetAreOneReceiver(@MockMethodOf(type = Counter.class, name = "down") MockMethod down) {
        Counter proxy = (Counter) Proxy.newProxyInstance(
                Counter.class.getClassLoader(),
                new Class<?>[] {Counter.class},
                (self, method, args) -> method.invoke(new Base(), args));
        down.willCallReal();

        assertThat(proxy.down(0)).isZero();
        assertThat(down).wasCalledTimes(1);
    }

    @Test
    void aDelegateIsAnotherReceiver(@MockMethodOf(type = Counter.class, name = "down") MockMethod down) {
        Counter target = new Base();
        Counter delegating = n -> target.down(n);
        down.willCallReal();

        assertThat(delegating.down(0)).isZero();
        assertThat(down.calls()).extracting(Call::target).containsExactly(delegating, target);
    }

    @Test
    void anEmptyResultSuitsTheOverridesReturnType(@MockMethodOf(type = Base.class, name = "label") MockMethod label) {
        assertThat(new Sub().label()).isEmpty();
        assertThat(new Base().label()).isNull();
    }

    static class Checked {
        static void check() {
            throw new AssertionError("the real code's own");
        }
    }

    @Test
    void anAssertionOfTheRealCodeIsNoBrokenExpectation(
            @MockMethodOf(type = Checked.class, name = "check") MockMethod check) {
        check.willAnswer(net.sf.surrogate.core.Invocation::callReal);

        assertThatThrownBy(Checked::check).hasMessage("the real code's own");
        assertThatCode(check::verify).doesNotThrowAnyException();
    }
}
