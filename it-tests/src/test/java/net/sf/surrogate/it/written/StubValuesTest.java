package net.sf.surrogate.it.written;

import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyInt;

import java.util.Arrays;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.Surrogate;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

/** What becomes of a call of the stubbed member in the stub's own value. */
@Surrogate
class StubValuesTest {
    private static String twice(int number) {
        return StringUtils.repeat(Legacy.pick(number), 2);
    }

    private static String failing() {
        throw new IllegalStateException("no value");
    }

    @Test
    void itIsRealAndUncountedInEveryRuleAndThroughAHelper() {
        whenCalled(() -> Legacy.pick(1)).willReturn(Legacy.pick(1) + "!");
        whenCalled(() -> Legacy.pick(2)).willReturn(Legacy.pick(2) + "!");
        whenCalled(() -> Legacy.pick(3)).willReturn(twice(3));

        assertThatCall(() -> Legacy.pick(anyInt())).wasNeverCalled();
        assertThat(Arrays.asList(Legacy.pick(2), Legacy.pick(3)))
                .containsExactly("real int 2!", "real int 3real int 3");
    }

    @Test
    void itGetsAnOutcomeThatItHasWithoutUsingItUp() {
        MockMethod pick = mockMethod(Legacy.class, "pick", int.class);
        pick.given(1).willReturn("first", "second");
        pick.given(2).willReturn(Legacy.pick(1) + ", " + Legacy.pick(2));

        assertThat(pick).wasNeverCalled();
        assertThat(Arrays.asList(Legacy.pick(1), Legacy.pick(2))).containsExactly("first", "first, real int 2");
    }

    @Test
    void callsCountAgainAfterAValueThatThrew() {
        MockMethod name = mockMethod(Legacy.class, "name");
        assertThatThrownBy(() -> name.willReturn(failing())).hasMessage("no value");
        assertThat(Legacy.name()).isNull();
        try {
            name.willReturn(failing());
        } catch (IllegalStateException noValue) {
            assertThat(Legacy.name()).isNull();
        }

        assertThat(name).wasCalledTimes(2);
    }
}
