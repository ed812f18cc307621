package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.core.Mocks.mockStaticMethods;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.sameFieldsAs;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Timer;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockObject;
import net.sf.surrogate.junit5.MockTime;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The one note that a failed test gets. */
class NoteTest {
    private static Run run;

    static class Base {
        Base() {
            throw new IllegalStateException("real");
        }
    }

    static class Derived extends Base {}

    static class Cache {
        static final String NAME = Legacy.greet("cache", 1);
    }

    @Surrogate
    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Failing {
        @Test
        void otherArguments() {
            whenCalled(() -> Legacy.greet("Ada", 1)).willReturn("stub");
            Legacy.greet("Bob", 2);
            assertThat(Legacy.greet("ada", 1)).isEqualTo("stub");
        }

        @Test
        void otherReceiver(@MockObject Legacy stubbed, @MockObject Legacy called) {
            whenCalled(() -> stubbed.id()).willReturn("stub");
            assertThat(called.id()).isEqualTo("stub");
        }

        @Test
        void recordedOverload() {
            mockStaticMethods(Legacy.class).method("pick", int.class).willReturn("stub");
            assertThat(Legacy.pick("1")).isEqualTo("stub");
        }

        @Test
        void writtenOverload() {
            whenCalled(() -> new File("a")).willReturn(new File("b", "c"));
            assertThat(new File("d", "a").getName()).isEqualTo("c");
        }

        @Test
        void otherLink(@MockObject Connection connection) throws SQLException {
            whenCalled(() -> connection
                            .prepareStatement("SELECT a")
                            .executeQuery()
                            .next())
                    .willReturn(true);
            assertThat(connection.prepareStatement("select a")).isNotNull();
        }

        @Test
        void otherMethod(@MockObject Connection connection) throws SQLException {
            whenCalled(() -> connection.prepareStatement("DELETE").execute()).expectCalls(1);
            connection.prepareStatement("DELETE").executeUpdate();
        }

        @Test
        void neverHandedOver(@MockObject Legacy legacy) {
            whenCalled(() -> legacy.id()).willReturn("stub");
            assertThat(new Legacy().id()).isEqualTo("stub");
        }

        @Test
        void emptyOptional(@MockObject Stream<String> names) {
            assertThat(names.findFirst().get()).isEmpty();
        }

        @Test
        void wrappedNull(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
            try {
                assertThat(Legacy.name().trim()).isEmpty();
            } catch (NullPointerException failure) {
                throw new IllegalStateException("lookup failed", failure);
            }
        }

        @Test
        void blankInstance(
                @MockMethodOf(type = Timer.class, name = "<init>", params = boolean.class) MockMethod timer) {
            new Timer(true).cancel();
        }

        @Test
        void superConstructor(@MockMethodOf(type = Base.class, name = "<init>") MockMethod base) {
            assertThat(new Derived()).isNotNull();
        }

        @Test
        void initialiser1() {
            whenCalled(() -> Legacy.greet("cache", 1)).willReturn("first");
            assertThat(Cache.NAME).isEqualTo("first");
        }

        @Test
        void initialiser2() {
            whenCalled(() -> Legacy.greet("cache", 1)).willReturn("second");
            assertThat(Cache.NAME).isEqualTo("second");
        }

        @Test
        void environment(
                @MockMethodOf(
                                type = System.class,
                                name = "getenv",
                                params = {})
                        MockMethod getenv) {
            assertThat(new ProcessBuilder().environment()).containsKey("NO_SUCH_VARIABLE");
        }

        @Test
        void refused(@MockMethodOf(type = System.class, name = "lineSeparator") MockMethod separator) {
            separator.willReturn(5);
        }

        @Test
        void unrelated(
                @MockMethodOf(type = Legacy.class, name = "name") MockMethod name,
                @MockMethodOf(type = System.class, name = "exit") MockMethod exit) {
            exit.expectNoCalls();
            name.willReturn("stub");
            assertThat(Legacy.name()).isEmpty();
        }

        @Test
        void severalPoints(
                @MockTime MockClock clock, @MockMethodOf(type = Legacy.class, name = "greet") MockMethod greet) {
            greet.given("Ada", 1).willReturn("stub");
            assertThat(Legacy.greet("ada", 1).trim()).isEmpty();
        }
    }

    @BeforeAll
    static void runThem() {
        run = Run.of(Failing.class);
    }

    private static String noteOn(String test) {
        Throwable[] suppressed = run.failureOf(test).getSuppressed();
        assertThat(suppressed).hasSize(1);
        return suppressed[0].getMessage();
    }

    @Test
    void anUnusedStubStandsBesideTheNearestCall() {
        assertThat(noteOn("otherArguments"))
                .startsWith(
                        "The stub of Legacy.greet(String, int) with (\"Ada\", 1) was never used.\n  nearest call: (\"ada\", 1) argument 1 differs  at ")
                .hasLineCount(2);
        assertThat(noteOn("otherReceiver"))
                .containsPattern("nearest call: \\(\\) on another receiver, <mock Legacy in parameter (2|called) ");
        assertThat(noteOn("neverHandedOver"))
                .startsWith("Nothing called <mock Legacy")
                .contains("@SurrogateMock");
        assertThat(noteOn("recordedOverload"))
                .contains("Another overload was called: Legacy.pick(String) with (\"1\").");
        assertThat(noteOn("writtenOverload"))
                .contains("The code has a call of another overload, new File(String, String).")
                .doesNotContain("include");
    }

    @Test
    void aChainIsExplainedByTheLinkThatWasMissed() {
        assertThat(noteOn("otherLink"))
                .startsWith(
                        "The stub of ResultSet.next() was never used, since no call met its link Connection.prepareStatement(String) on")
                .contains("nearest call: (\"select a\") argument 1 differs");
        assertThat(noteOn("otherMethod"))
                .isEqualTo(
                        "The stub of PreparedStatement.execute() was never used. On that object the code called executeUpdate.");
    }

    @Test
    void aNullOrABlankInstanceIsNamed() {
        assertThat(noteOn("wrappedNull")).startsWith("Legacy.name() is mocked, and returned null.");
        assertThat(noteOn("emptyOptional")).startsWith("Stream.findFirst() is mocked, and returned an empty Optional.");
        assertThat(noteOn("blankInstance"))
                .startsWith("new Timer(boolean) is mocked, and gave an instance on which no constructor ran.")
                .contains("@SurrogateMock @MockObject");
    }

    @Test
    void aConstructorThatOnlySuperMetNamesTheSubclass() {
        assertThat(noteOn("superConstructor"))
                .contains("not the super(..) of a subclass", "mock the constructor of Derived")
                .doesNotContain("include");
    }

    @Test
    void anInitialiserThatKeptAnEarlierStubIsNamed() {
        assertThat(noteOn("initialiser2"))
                .startsWith(
                        "The static initialiser of NoteTest.Cache took a value from an earlier test's mock of Legacy.greet")
                .contains("@FreshStatics(NoteTest.Cache.class)");
    }

    @Test
    void theAdviceForGetenvIsMockEnv() {
        assertThat(noteOn("environment")).contains("@MockEnv").doesNotContain("include");
    }

    @Test
    void withoutEvidenceThereIsNoNote() {
        assertThat(run.failureOf("refused")).hasNoSuppressedExceptions();
        assertThat(run.failureOf("unrelated")).hasNoSuppressedExceptions();
    }

    @Test
    void allPointsShareOneNote() {
        assertThat(noteOn("severalPoints"))
                .contains(
                        "nearest call",
                        "returned null for (\"ada\", 1)",
                        "the time stood still",
                        "runTimers",
                        "skipSleeps");
    }

    static class FireAndForget {
        static final CountDownLatch GO = new CountDownLatch(1);
        static Thread sender;

        @Test
        void starts(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
            sender = new Thread(
                    () -> {
                        assertThatCode(GO::await).doesNotThrowAnyException();
                        Legacy.name();
                    },
                    "sender");
            sender.start();
        }

        @AfterAll
        static void later() throws InterruptedException {
            GO.countDown();
            sender.join();
        }
    }

    @Test
    void aThreadThatComesAfterItsTestIsNamed() {
        assertThat(Console.during(() -> Run.of(FireAndForget.class).assertPasses(1)))
                .contains(
                        "The thread sender, which FireAndForget.starts started, called Legacy.name() after that test had ended");
    }

    static class Letter {
        final String to;

        Letter(String to) {
            this.to = to;
        }
    }

    @Test
    void aMessageShowsWhereLongValuesAndFieldsDiffer(
            @MockMethodOf(type = Legacy.class, name = "show") MockMethod show) {
        String start = String.join(", ", Collections.nCopies(40, "column"));
        Legacy.show(start + " ORDER BY price");
        assertThatThrownBy(() -> assertThat(show).wasCalledWith(start + " ORDER BY name"))
                .hasMessageContaining(
                        "argument 1 differs: it has ...mn, column ORDER BY price\" in place of ...mn, column ORDER BY name\"");

        show.clearCalls();
        Legacy.show(new Letter("Ada"));
        assertThatThrownBy(() -> assertThat(show).wasCalledWith(sameFieldsAs(new Letter("Bob"))))
                .hasMessageContaining("argument 1 differs: it has to = \"Ada\" in place of \"Bob\"");
    }
}
