package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.anyArg;
import static net.sf.surrogate.core.Args.anyOfType;
import static net.sf.surrogate.core.Args.matching;
import static net.sf.surrogate.core.Args.sameAs;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.sameFieldsAs;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

@Surrogate
class ArgumentsTest {
    @MockMethodOf(type = Legacy.class, name = "join")
    MockMethod join;

    @MockMethodOf(type = Legacy.class, name = "show")
    MockMethod show;

    static class Box<T> {
        T swap(T value) {
            return value;
        }
    }

    static class LongBox extends Box<Long> {}

    @Test
    void valuesWidenWithoutLoss(@MockMethodOf(type = Legacy.class, name = "sum") MockMethod sum) {
        sum.given(25, 2).willReturn('a');
        sum.given((byte) 1, 0.5f).willAnswer(call -> (short) 7);

        assertThat(Legacy.sum(25, 2)).isEqualTo(97);
        assertThat(Legacy.sum(1, 0.5)).isEqualTo(7);
        assertThatIllegalArgumentException().isThrownBy(() -> sum.given(1, Long.MAX_VALUE));
    }

    @Test
    void anInheritedGenericMethodHasItsSubclassTypes(
            @MockMethodOf(type = LongBox.class, name = "swap", params = Long.class) MockMethod swap) {
        swap.given(1).willReturn(2);

        assertThat(new LongBox().swap(1L)).isEqualTo(2L);
        assertThatIllegalArgumentException().isThrownBy(() -> swap.willReturn("text"));
    }

    @Test
    void arraysCompareByContentAndNeedNoCast(@MockMethodOf(type = Legacy.class, name = "count") MockMethod count) {
        Object[] typed = new String[] {"a", "b"};
        count.given(typed).willReturn(-1);
        show.given((Object) new int[][] {{1}}).willReturn("mock");

        assertThat(Legacy.count(new String[] {"a", "b"})).isEqualTo(-1);
        assertThat(Legacy.count(new String[] {"a"})).isZero();
        assertThat(Legacy.show(new int[][] {{1}})).isEqualTo("mock");
    }

    @Test
    void aBareNullIsOneNullArgument() {
        show.given((Object[]) null).willReturn("mock");

        assertThat(Legacy.show(null)).isEqualTo("mock");
        assertThat(Legacy.show(1)).isNull();
    }

    @Test
    void varargsMayBeSpreadOrAnArray() {
        join.given("spread", 1, anyOfType(String.class)).willReturn("mock");
        join.given("array", new Object[] {1, 2}).willReturn("mock");
        join.given("none").willReturn("mock");
        join.given("one", anyOfType(int.class)).willReturn("mock");
        join.given("any", anyArg()).willReturn("mock");
        join.given("null", null).willReturn("mock");

        assertThat(Arrays.asList(
                        Legacy.join("spread", 1, "x"),
                        Legacy.join("array", 1, 2),
                        Legacy.join("none"),
                        Legacy.join("one", 1),
                        Legacy.join("any"),
                        Legacy.join("any", 1, 2),
                        Legacy.join("null", (Object) null),
                        Legacy.join("null", (Object[]) null)))
                .containsOnly("mock");
        assertThat(Arrays.asList(
                        Legacy.join("spread", 1),
                        Legacy.join("spread", 1, "x", 3),
                        Legacy.join("array", 1, 3),
                        Legacy.join("none", 1),
                        Legacy.join("one", 1, 2),
                        Legacy.join("null", 1)))
                .containsOnlyNulls();
        assertThatIllegalArgumentException().isThrownBy(join::given).withMessageContaining("at least 1 argument");
    }

    @Test
    void eachMatcherMatchesWhatItSays() {
        List<String> list = new ArrayList<>();
        Stream.of(null, "text", 7, list, new ArrayList<>()).forEach(Legacy::show);

        assertThat(show)
                .withArgs(anyArg())
                .wasCalledTimes(5)
                .withArgs(anyOfType(List.class))
                .wasCalledTimes(2)
                .withArgs(sameAs(list))
                .wasCalledTimes(1)
                .withArgs(matching(int.class, number -> number > 6))
                .wasCalledTimes(1)
                .withArgs(matching(String.class, String::isEmpty))
                .wasNeverCalled()
                .withArgs(sameFieldsAs("text"))
                .wasCalledTimes(1);
    }
}
