package com.acme;

import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.AdditionalMatchers.gt;
import static org.mockito.AdditionalMatchers.not;
import static org.mockito.AdditionalMatchers.or;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.isA;
import static org.mockito.ArgumentMatchers.isNull;
import static org.mockito.ArgumentMatchers.notNull;
import static org.mockito.ArgumentMatchers.nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.sf.surrogate.core.WrittenCall;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.Mockito;

/** Gives each lambda to Mockito's {@code verify} and to Surrogate, after each call. They match and capture alike. */
@Surrogate
class OracleTest {
    private static final List<Consumer<Log>> CALLS = List.of(
            log -> log.info("f"),
            log -> log.info("f", "a"),
            log -> log.info("f", 1),
            log -> log.info("f", (Object) null),
            log -> log.info("f", (Object[]) null),
            log -> log.info("f", "a", "b"),
            log -> log.info("f", "a", 1),
            log -> log.info("f", null, null),
            log -> log.info("f", (Object) new String[] {"a"}),
            log -> log.warn("f"),
            log -> log.warn("f", "a"),
            log -> log.warn("f", (String) null),
            log -> log.warn("f", "a", "b"),
            log -> log.warn("f", "a", null),
            log -> log.sum(),
            log -> log.sum(1),
            log -> log.sum(1, 2));

    private Log log;
    private ArgumentCaptor<String> text;
    private ArgumentCaptor<Object> object;
    private ArgumentCaptor<String[]> array;
    private ArgumentCaptor<Integer> number;

    @BeforeEach
    void recordCalls() {
        List.of("info", "warn", "sum").forEach(name -> mockMethod(Log.class, name));
    }

    @Test
    void oneMatcherInThePlaceOfVarargs() {
        assertAlike(() -> log.info(eq("f"), anyString()));
        assertAlike(() -> log.info(eq("f"), any(String.class)));
        assertAlike(() -> log.info(eq("f"), (Object) any()));
        assertAlike(() -> log.info(eq("f"), isNull()));
        assertAlike(() -> log.info(eq("f"), notNull()));
        assertAlike(() -> log.info(eq("f"), (Object) isNull()));
        assertAlike(() -> log.info(eq("f"), isA(String.class)));
        assertAlike(() -> log.info(eq("f"), nullable(String.class)));
        assertAlike(() -> log.info(eq("f"), eq("a")));
        assertAlike(() -> log.info(eq("f"), (Object) eq(new String[] {"a"})));
        assertAlike(() -> log.warn(eq("f"), any(String.class)));
        assertAlike(() -> log.warn(eq("f"), not(eq("b"))));
        assertAlike(() -> log.warn(eq("f"), argThat((String value) -> value != null)));
        assertAlike(() -> log.sum(anyInt()));
        assertAlike(() -> log.sum(any(Integer.class)));
        assertAlike(() -> log.sum(gt(0)));
    }

    @Test
    void noneOrSeveral() {
        assertAlike(() -> log.info(anyString()));
        assertAlike(() -> log.info(anyString(), any(), any()));
        assertAlike(() -> log.info(anyString(), eq("a"), or(eq("b"), isNull())));
        assertAlike(() -> log.warn(anyString(), any(String.class), isNull()));
        assertAlike(() -> log.sum(anyInt(), gt(1)));
    }

    @Test
    void captors() {
        assertAlike(() -> log.info(text.capture(), object.capture()));
        assertAlike(() -> log.info(eq("f"), text.capture()));
        assertAlike(() -> log.warn(eq("f"), text.capture()));
        assertAlike(() -> log.warn(eq("f"), text.capture(), text.capture()));
        assertAlike(() -> log.warn(eq("f"), array.capture()));
        assertAlike(() -> log.sum(number.capture()));
    }

    @Test
    void aBareAnyMatchesAnyNumberInEveryVersion() {
        log = new Log();
        CALLS.forEach(call -> call.accept(log));

        assertThatCall(() -> log.info(eq("f"), any())).wasCalledTimes(9);
    }

    @Test
    @SuppressWarnings("DirectInvocationOnMock")
    void aMockIsRefusedAsTheReceiverWhicheverWayItWasMade() {
        Log mock = Mockito.mock(Log.class);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> whenCalled(() -> mock.sum(1)))
                .withMessageContaining("on a mock of Mockito's");
    }

    private void assertAlike(WrittenCall.Void0 written) {
        for (int i = 0; i < CALLS.size(); i++) {
            List<Object> ofMockito = outcomeOf(Mockito.mock(Log.class), CALLS.get(i), () -> {
                log = Mockito.verify(log);
                written.run();
            });
            List<Object> ofSurrogate = outcomeOf(
                    new Log(), CALLS.get(i), () -> assertThatCall(written).wasCalledTimes(1));

            assertThat(ofSurrogate)
                    .as("after call %d", i)
                    .usingRecursiveComparison()
                    .isEqualTo(ofMockito);
        }
    }

    /** Returns whether the check passes after the call, and then what each captor has got. */
    private List<Object> outcomeOf(Log receiver, Consumer<Log> call, WrittenCall.Void0 check) {
        log = receiver;
        text = ArgumentCaptor.forClass(String.class);
        object = ArgumentCaptor.forClass(Object.class);
        array = ArgumentCaptor.forClass(String[].class);
        number = ArgumentCaptor.forClass(Integer.class);
        call.accept(receiver);
        Throwable failure = catchThrowable(check::run);
        if (failure != null && !(failure instanceof AssertionError)) {
            return List.of(failure.getClass());
        }
        List<Object> outcome = new ArrayList<>(List.of(failure == null));
        for (ArgumentCaptor<?> captor : List.of(text, object, array, number)) {
            outcome.add(captor.getAllValues());
        }
        return outcome;
    }
}
