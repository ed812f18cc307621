package net.sf.surrogate.it.written;

import static java.util.Objects.requireNonNull;
import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyChar;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.isNull;

import java.util.Arrays;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.Surrogate;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.Mockito;

/** What the reader takes each operand for, and what it refuses. {@link LawTest} draws their combinations. */
@Surrogate
@SuppressWarnings("DirectInvocationOnMock")
class OperandsTest {
    private boolean yes = true;

    @AfterEach
    void mockitoIsLeftClean() {
        Mockito.validateMockitoUsage();
    }

    private static void assertRefused(ThrowingCallable line, String... message) {
        World.RAN.clear();
        assertThatIllegalArgumentException().isThrownBy(line).withMessageContainingAll(message);
        assertThat(World.RAN).isEmpty();
    }

    private static World.Item anyItem() {
        return new World.Item(anyString());
    }

    @Test
    void aMatcherInsideAnArgumentLandsOnNoOther() {
        World.Settings mock = Mockito.mock(World.Settings.class);

        for (ThrowingCallable line : Arrays.<ThrowingCallable>asList(
                () -> whenCalled(() -> World.send(World.zero(), new World.Item(anyString()), null)),
                () -> whenCalled(() -> World.send(1, anyItem(), null)),
                () -> whenCalled(() -> World.send(World.echo(anyString()), 1)),
                () -> whenCalled(() -> World.send("a", mock.port(anyString()))),
                () -> whenCalled(() -> World.send(1, null, new int[] {anyInt()})),
                () -> whenCalled(() -> {
                    int port = anyInt();
                    return World.send("port " + port, port);
                }))) {
            assertRefused(line, "Make each matcher a whole argument");
        }
    }

    @Test
    void aMockOfMockitosAmongTheArgumentsTakesNoMatcher() {
        World.Settings mock = Mockito.mock(World.Settings.class);
        Mockito.when(mock.port("smtp")).thenReturn(25);
        whenCalled(() -> World.send(anyString(), mock.port("smtp"))).willReturn("stub");

        assertThat(Arrays.asList(World.send("Ada", 25), World.send("Ada", 26))).containsExactly("stub", "real");
    }

    @Test
    void aMatcherOfAnotherPrimitiveTypeIsRefused() {
        assertRefused(
                () -> whenCalled(() -> World.size(anyInt())),
                "The matcher <any integer> is for the type int, and World.size gets a long there",
                "such as anyValue(long.class)");
        assertRefused(() -> whenCalled(() -> World.sum(anyChar())), "is for the type char");
    }

    @Test
    void aParameterMustBePassedOnEveryPathAndUsedForNothingElse() {
        assertRefused(() -> whenCalled((String to) -> World.send(yes ? "a" : to, 1)), "must be passed to World.send");
        assertRefused(() -> whenCalled((Integer port) -> World.send("" + port, port)), "must be passed to World.send");
    }

    @Test
    void aNewArgumentThatEqualsNothingIsRefusedUnlessItsNewIsMocked() {
        assertRefused(
                () -> whenCalled(() -> Legacy.show(new World.Token())),
                "passes a new Token to Legacy.show(Object). That has no equals method",
                "Write anyValue(..) or valueMatching(..)");
        assertRefused(() -> whenCalled(() -> Legacy.show((Runnable) () -> {})), "passes a new lambda");
        assertRefused(() -> whenCalled(() -> Legacy.show(World.Node.of(1))), "passes a new Node");
        assertRefused(
                () -> whenCalled(() -> Legacy.show(Arrays.asList(new World.Token()))),
                "or holds an object that has none");
        whenCalled(() -> Legacy.show(World.Node.shared())).willReturn("shared");
        assertThat(Legacy.show(World.Node.shared())).isEqualTo("shared");

        whenCalled(() -> new World.Token()).willReturn(new World.Token());
        whenCalled(() -> Legacy.show(new World.Token())).willReturn("stub");
        assertThat(Legacy.show(new World.Token())).isEqualTo("stub");
    }

    @Test
    void aReceiverThatNoOtherCodeCanHaveIsRefused() {
        String name = Legacy.name();

        assertRefused(() -> whenCalled(() -> (name + "!").trim()), "an expression, which gives a new object each time");
        assertRefused(() -> whenCalled(() -> new World.Base() {}.read(1)), "an object of an anonymous class");
    }

    @Test
    void aCheckForNullIsLookedThrough() {
        whenCalled(() -> requireNonNull(World.Node.of(anyLong())).tell(requireNonNull(any(World.Item.class))))
                .willReturn("stub");

        assertThat(World.Node.of(1).tell(new World.Item("a"))).isEqualTo("stub");
    }

    @Test
    void unboxingIsNotTakenForTheCall() {
        whenCalled(() -> (int) World.boxed(1)).willReturn(77);
        Integer four = 4;

        assertThat(World.boxed(1) + four).isEqualTo(81);
        assertRefused(() -> whenCalled(() -> (int) four), "does not end in a call", "A box's valueOf and intValue");
    }

    @Test
    void aBranchThatEndsInNoCallIsRefusedBeforeItRuns() {
        assertRefused(() -> whenCalled(() -> yes ? World.count("a") : World.size(1)), "does not end in a call");
    }

    @Test
    void aLambdaThatCatchesEverythingIsStillRead() {
        whenCalled(() -> {
                    try {
                        return World.send("a", 1);
                    } catch (Throwable everything) {
                        return World.send("b", 2);
                    }
                })
                .willReturn("stub");

        assertThat(Arrays.asList(World.send("a", 1), World.send("b", 2))).containsExactly("stub", "real");
    }

    @Test
    void oneElementOfVarargsIsNotTheirArray() {
        String[] names = {"a", "b"};
        whenCalled(() -> World.log("array", (Object) names)).willReturn("stub");
        whenCalled((String name) -> World.log("one", name)).willReturn("stub");

        assertThat(Arrays.asList(World.log("array", (Object) names), World.log("one", "a")))
                .containsOnly("stub");
        assertThat(Arrays.asList(World.log("array", "a", "b"), World.log("one", "a", "b")))
                .containsOnly("real");
    }

    @Test
    void inThePlaceOfVarargsATestForNullIsAboutOneElementAndOneOfArraysAboutAll() {
        whenCalled(() -> World.log(eq("null"), isNull())).willReturn("stub");
        whenCalled(() -> World.log(eq("two"), argThat((Object[] all) -> all.length == 2)))
                .willReturn("stub");

        assertThat(Arrays.asList(World.log("null", (Object) null), World.log("two", 1, 2)))
                .containsOnly("stub");
        assertThat(Arrays.asList(World.log("null", null, null), World.log("two", 1)))
                .containsOnly("real");
    }

    @Test
    void aCaptorMayBeTheReceiver() {
        ArgumentCaptor<Legacy> receiver = ArgumentCaptor.forClass(Legacy.class);
        Legacy legacy = new Legacy();
        mockMethod(Legacy.class, "id");
        legacy.id();

        assertThatCall(() -> receiver.capture().id()).wasCalledTimes(1);
        assertThat(receiver.getAllValues()).containsExactly(legacy);
    }

    @Test
    void aSubclassMockOfMockitosIsRefusedAsTheReceiver() {
        Legacy mock = Mockito.mock(Legacy.class, Mockito.withSettings().mockMaker("mock-maker-subclass"));

        assertRefused(() -> whenCalled(() -> mock.id()), "on a mock of Mockito's");
    }

    static final class Request {
        final Object id = new Object();

        private static Object fresh() {
            return new Object();
        }

        static Request make() {
            return new Request();
        }
    }

    @Test
    void aNewObjectIsRefusedAlsoBehindAnAccessorOrAField() {
        assertThatThrownBy(() -> whenCalled(() -> Legacy.show(Request.fresh())))
                .hasMessageContaining("That has no equals method");
        assertThatThrownBy(() -> whenCalled(() -> Legacy.show(Request.make().id)))
                .hasMessageContaining("That has no equals method");
    }
}
