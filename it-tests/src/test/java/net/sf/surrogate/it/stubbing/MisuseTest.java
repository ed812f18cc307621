package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.anyOfType;
import static net.sf.surrogate.core.Args.matching;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import net.sf.surrogate.core.ArgMatcher;
import net.sf.surrogate.core.Call;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

@Surrogate
class MisuseTest {
    interface Port {
        String read();
    }

    @MockMethodOf(type = Legacy.class, name = "greet")
    MockMethod greet;

    @MockMethodOf(type = Legacy.class, name = "sum")
    MockMethod sum;

    @MockMethodOf(type = Legacy.class, name = "id")
    MockMethod id;

    private static void assertRefused(ThrowingCallable misuse, String message) {
        assertThatThrownBy(misuse)
                .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class)
                .hasMessageContaining(message);
    }

    @Test
    void argumentsMustFitTheMember() {
        assertRefused(() -> greet.given("Ada"), "takes 2 arguments, but got 1: (\"Ada\"). Give a value or a matcher");
        assertRefused(() -> greet.given(1, 1), "Argument 1 of Legacy.greet(String, int) is of type String");
        assertRefused(() -> greet.given("Ada", null), "is of type int, so it can never be null.");
        assertRefused(() -> greet.given("Ada", 1L), "can never be 1 (Long).");
        assertRefused(() -> greet.given("Ada", anyOfType(String.class)), "can never be <any String>.");
        assertRefused(() -> greet.given("Ada", 1).given("Bob", 1), "already narrowed to (\"Ada\", 1)");
    }

    @Test
    void aRefusedValueLeavesTheEarlierOutcome() {
        sum.willReturn(1);

        assertRefused(() -> sum.willReturn(2, 2.5), "returns long, so it cannot return 2.5 (Double).");
        assertRefused(() -> sum.willReturn(null), "cannot return null. Give a value of type long.");
        assertRefused(() -> sum.willThrow(null), "Got null where a throwable is needed.");
        assertRefused(() -> sum.willAnswer(null), "Got null where an answer is needed.");
        assertRefused(() -> sum.willDo(null), "Got null where an action is needed.");
        assertThat(Legacy.sum(0, 0)).isEqualTo(1L);
    }

    @Test
    void aConstructorCannotYieldNull(@MockMethodOf(type = Legacy.class, name = "<init>") MockMethod constructor) {
        assertRefused(() -> constructor.willReturn(null), "new Legacy() returns Legacy, so it cannot return null.");
        assertRefused(() -> constructor.on(this), "new Legacy() is a constructor, so it has no receiver.");
    }

    @Test
    void aCountCannotBeNegative() {
        assertRefused(() -> greet.expectCalls(-1), "cannot be negative, but got -1. Give 0 or more.");
        assertRefused(() -> greet.expectAtLeast(-2), "but got -2.");
        assertRefused(() -> greet.expectAtMost(-3), "but got -3.");
        assertRefused(() -> greet.setExpectedCalls(-4), "but got -4.");
        assertRefused(() -> assertThat(greet).wasCalledTimes(-5), "but got -5.");
    }

    @Test
    void onNeedsOneReceiverOfTheType() {
        assertRefused(() -> greet.on(new Legacy()), "is static, so it has no receiver. Leave out on(..)");
        assertRefused(() -> id.on("text"), "cannot receive Legacy.id(). Give on(..) an instance of Legacy.");
        assertRefused(() -> id.on(null), "null cannot receive Legacy.id().");
        assertRefused(() -> id.on(new Legacy()).on(new Legacy()), "already has a receiver.");
    }

    @Test
    void anAbstractMethodWithNoImplementationHasNoRealCode(
            @MockMethodOf(type = Port.class, name = "read") MockMethod read) {
        Port hollow = (Port) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Port.class}, (proxy, method, args) -> {
                    throw new AbstractMethodError();
                });
        read.willCallReal();

        assertRefused(
                hollow::read,
                "callReal has no real code to run for the abstract method Port.read(), because its receiver does not"
                        + " implement it. Give the mock a result instead");
        read.reset();
    }

    @Test
    void aWrongAnswerOrAThrowingMatcherIsRememberedToo() {
        greet.willAnswer(call -> 1);
        Legacy.greetQuietly("Ada", 1);
        assertRefused(greet::verify, "An answer gave a wrong result. Legacy.greet(String, int) returns String");

        ArgMatcher throwing = matching(String.class, who -> who.charAt(9) == 'x');
        for (Runnable use : Arrays.<Runnable>asList(
                () -> greet.given(throwing, 1), () -> greet.addExpectedParameters(throwing, 1))) {
            greet.reset();
            use.run();
            Legacy.greetQuietly("Ada", 1);
            assertRefused(greet::verify, "A matcher or equals method threw StringIndexOutOfBoundsException");
        }
        greet.reset();
    }

    @Test
    void anArgumentMustExistAndHaveTheTypeAskedFor() {
        Legacy.greet("Ada", 1);
        Call call = greet.calls().get(0);

        assertRefused(() -> call.arg(2), "The call has 2 arguments, so there is none at index 2.");
        assertRefused(() -> call.arg(-1), "none at index -1.");
        assertRefused(() -> call.arg(0, int.class), "is \"Ada\" (String), not of type int.");
    }

    @Test
    void mockitosMatchersAreRefusedAndCleared(@MockMethodOf(type = Legacy.class, name = "show") MockMethod show) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> show.given(org.mockito.ArgumentMatchers.anyString()))
                .withMessageContainingAll("Legacy.show(Object) was given one of Mockito's matchers", "anyArg()");

        show.given("a").willReturn("mocked");
        assertThat(Legacy.show("a")).isEqualTo("mocked");
    }

    @Test
    void aThrowableAsAResultPointsToWillThrow(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> name.willReturn(new IOException()))
                .withMessageEndingWith("Give a value of type String, or use willThrow(..).");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> name.given("a"))
                .withMessageEndingWith("takes 0 arguments, but got 1: (\"a\"). Give none.");
    }
}
