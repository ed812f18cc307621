package net.sf.surrogate.it.objects;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.mockObject;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCallsOn;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.net.URL;
import java.net.URLClassLoader;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import net.sf.surrogate.core.Args;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockObject;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

/** Mock objects of each kind of type. */
@Surrogate
class MockObjectsTest {
    interface Port {
        String read(int channel);

        default String name() {
            return "real";
        }

        List<String> lines();

        void close();
    }

    abstract static class Device {
        static int made;

        Device() {
            made++;
        }

        abstract long serial();

        protected String vendor() {
            return "real";
        }

        String model() {
            return "real";
        }

        final String label() {
            return "real";
        }

        @Override
        public final String toString() {
            return "real";
        }
    }

    static final class Ticket {
        String code() {
            return "real";
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Ticket;
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }

    record Seat(int row) {}

    interface Store<T> {
        T find(T like);
    }

    interface Names extends Store<String> {
        @Override
        String find(String like);
    }

    @MockObject
    Port port;

    @Test
    void eachMethodIsAMockWithNoOutcome() {
        assertThat(port.read(1)).isNull();
        assertThat(port.name()).isNull();
        assertThat(port.lines()).isEmpty();

        assertThatCall(() -> port.read(1)).wasCalledTimes(1);
        assertThatCall(() -> port.read(2)).wasNeverCalled();
        assertThatCall(port::close).wasNeverCalled();
    }

    @Test
    @SuppressWarnings("ObjectToString")
    void itGoesByIdentityAndIsNamedAfterItsVariable(@MockObject Port other, @MockObject Ticket ticket) {
        assertThat(port).hasToString("<mock Port port>").isNotEqualTo(other);
        assertThat(port.hashCode()).isEqualTo(System.identityHashCode(port));
        assertThat(ticket.equals(new Ticket())).isFalse();
        assertThat(ticket.toString()).startsWith("<mock Ticket in parameter");
        assertThatCallsOn(port).wasNeverCalled().hadNoOtherCalls();
    }

    @Test
    void itsTextCanBeStubbed() {
        whenCalled(() -> port.toString()).willReturn("COM1");

        assertThat("on " + port).isEqualTo("on COM1");
    }

    @Test
    void objectsOfOneTypeKeepApart(@MockObject Port other) {
        whenCalled(() -> port.read(anyValue(int.class))).willReturn("any");
        whenCalled(() -> port.read(1)).willReturn("one");

        assertThat(Arrays.asList(port.read(1), port.read(2), other.read(1))).containsExactly("one", "any", null);
        assertThatCallsOn(other).wasCalledTimes(1);
    }

    @Test
    void noConstructorRunsAndEveryVisibleMethodIsMocked(@MockObject Device device) {
        whenCalled(() -> device.label()).willReturn("stub");

        assertThat(Device.made).isZero();
        assertThat(device.serial()).isZero();
        assertThat(Arrays.asList(device.vendor(), device.model(), device.label()))
                .containsExactly(null, null, "stub");
        assertThat(String.valueOf(device)).startsWith("<mock Device");
        assertThatCallsOn(device).wasCalledTimes(4);
    }

    @Test
    void otherInstancesOfAFinalClassOrARecordStayReal() {
        Ticket ticket = mockObject(Ticket.class);
        Seat seat = mockObject(Seat.class);
        whenCalled(() -> seat.row()).willReturn(7);

        assertThat(Arrays.asList(ticket.code(), new Ticket().code())).containsExactly(null, "real");
        assertThat(Arrays.asList(seat.row(), new Seat(1).row())).containsExactly(7, 1);
    }

    @Test
    void aGenericMethodIsOneMockThroughEachType(@MockObject Names names) {
        Store<String> store = names;
        whenCalled(() -> store.find("a")).willReturn("Ada");

        assertThat(Arrays.asList(names.find("a"), store.find("a"))).containsExactly("Ada", "Ada");
        assertThatCall(() -> names.find("a")).wasCalledTimes(2);
    }

    @Test
    void theJdkReachesAMethodThatCanBeOverridden(@MockObject Reader reader) throws IOException {
        new BufferedReader(reader).close();

        assertThatCall(reader::close).wasCalledTimes(1);
    }

    @Test
    void aFinalClassOfTheJdkIsMockedWhereTheProjectCallsIt(
            @MockObject URL url,
            @MockObject URL other,
            @MockMethodOf(type = Legacy.class, name = "show") MockMethod show) {
        whenCalled(() -> url.getHost()).willReturn("shop");
        show.given(url).willReturn("that one");

        assertThat(url.getHost()).isEqualTo("shop");
        assertThat(url.toString()).startsWith("<mock URL");
        assertThat(Arrays.asList(Legacy.show(url), Legacy.show(other))).containsExactly("that one", null);
    }

    @Test
    void theRealCodeRunsOnlyWhereItIsAskedFor(@MockObject Device device) {
        whenCalled(() -> port.name()).willCallReal();
        whenCalled(() -> device.model()).willAnswer(call -> call.callReal() + "!");

        assertThat(Arrays.asList(port.name(), device.model())).containsExactly("real", "real!");
        assertThatCall(() -> port.name()).wasCalledTimes(1);
    }

    @Test
    void theTestsMocksOfTheMemberApplyToo(@MockMethodOf(type = Port.class, name = "read") MockMethod read) {
        read.willReturn("declared");
        whenCalled(() -> port.read(1)).willReturn("own");
        whenCalled(() -> port.read(2)).willReturn("own");
        whenCalled(() -> anyValue(Port.class).read(2)).willReturn("newer");

        assertThat(Arrays.asList(port.read(0), port.read(1), port.read(2))).containsExactly("declared", "own", "newer");
        assertThat(read).wasCalledTimes(3);
        assertThatCallsOn(port).wasCalledTimes(3);
    }

    @Test
    void aMatcherSeesTheStubsAndIsNotCounted(
            @MockMethodOf(type = Legacy.class, name = "show") MockMethod show, @MockObject Ticket ticket) {
        whenCalled(() -> ticket.code()).willReturn("A1");
        show.given(Args.matching(Ticket.class, given -> given.code().equals("A1")))
                .willReturn("first");

        assertThat(Legacy.show(ticket)).isEqualTo("first");
        assertThatCallsOn(ticket).wasNeverCalled();
    }

    @Test
    void anUncoveredCallIsListed() {
        port.read(1);
        port.close();
        assertThatCall(() -> port.read(1)).wasCalled();

        assertThatThrownBy(() -> assertThatCallsOn(port).hadNoOtherCalls())
                .hasMessageContaining("Port.close() had 1 call");
        assertThatThrownBy(() -> assertThatCallsOn(port).wasNeverCalled())
                .hasMessageContainingAll(
                        "<mock Port port> was called 2 times; expected no calls", "1. read(1)", "2. close()");
    }

    @Test
    void laterObjectsOfATypeShareItsClass() {
        assertThat(IntStream.range(0, 1_000)
                        .<Object>mapToObj(i -> mockObject(Port.class).getClass())
                        .distinct())
                .containsExactly(port.getClass());
    }

    @Test
    void aTypeOfAnotherLoaderGetsAnObjectThere() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {Jvm.rootOf(Legacy.class).toUri().toURL()}, null)) {
            Class<?> type = loader.loadClass(Legacy.class.getName());

            assertThat(type.getMethod("id").invoke(mockObject(type))).isNull();
        }
    }

    @Test
    void whatCanHaveNoMockObjectIsRefused() {
        for (Class<?> type :
                Arrays.<Class<?>>asList(String.class, Integer.class, int.class, Class.class, int[].class)) {
            assertThatThrownBy(() -> mockObject(type))
                    .hasMessageEndingWith("because the JVM itself relies on such values. Use a real one.");
        }
        assertThatThrownBy(() -> mockObject(TimeUnit.class)).hasMessageContaining("an enum has only its constants");
        assertThatThrownBy(() -> assertThatCallsOn("text")).hasMessageContaining("is no mock object of Surrogate's");
    }

    static class Broken {
        static final int VALUE = Integer.parseInt("none");
    }

    @Test
    void aClassThatCannotBeInitialisedIsRefusedWithTheFix() {
        assertThatThrownBy(() -> mockObject(Broken.class))
                .hasMessageContainingAll("NumberFormatException", "@SuppressStaticInit");
    }

    @Test
    void anAnswerThatCallsItsOwnMethodGetsTheMock() {
        whenCalled(() -> port.read(0)).willReturn("zero");
        whenCalled(() -> port.read(1)).willAnswer(call -> port.read(0));

        assertThat(port.read(1)).isEqualTo("zero");
    }

    @Test
    void anExceptionHasAStackTraceForTheRunner(@MockObject SQLException failure) {
        assertThat(failure.getStackTrace()).isEmpty();
    }
}
