package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.FilterInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.it.kit.Meeting;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.SuppressConstructor;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class SuppressConstructorTest {
    static class Device {
        String port = "open";

        Device(long timeout, double volts) {
            port += timeout + volts;
        }
    }

    static class Modem extends Device {
        final List<String> dialled = new ArrayList<>();

        Modem(String number) {
            super(number.length(), 5);
            dialled.add(number);
        }

        Modem() {
            this(noLine());
        }

        private static String noLine() {
            throw new IllegalStateException("no line");
        }
    }

    static class Fax extends Modem {
        final String paper = String.valueOf("A4");
        final int pages;

        Fax(int pages) {
            super("555");
            this.pages = pages;
        }
    }

    static class Mouse extends Device {
        Mouse() {
            super(1, 1);
        }
    }

    static class Names extends ArrayList<String> {
        private static final long serialVersionUID = 1;

        Names() {
            super(Arrays.asList("real"));
        }
    }

    static class Tape extends FilterInputStream {
        Tape() {
            super(null);
        }
    }

    class Socket {
        Socket() {
            throw new IllegalStateException("real");
        }

        Object owner() {
            return SuppressConstructorTest.this;
        }
    }

    @Test
    @SuppressConstructor(Modem.class)
    void skipsTheClassAndItsAncestorsUnderASubclass() {
        Fax fax = new Fax(3);

        assertThat(fax.dialled).isNull();
        assertThat(fax.port).isNull();
        assertThat(fax.paper).isEqualTo("A4");
        assertThat(fax.pages).isEqualTo(3);
    }

    @Test
    @SuppressConstructor(Modem.class)
    void skipsEveryConstructorHoweverItIsCalled() {
        Supplier<Modem> reference = Modem::new;

        assertThat(Arrays.asList(new Modem(), new Modem("1"), reference.get(), Whitebox.invokeConstructor(Modem.class)))
                .allSatisfy(modem -> assertThat(modem.dialled).isNull());
    }

    @Test
    @SuppressConstructor(Modem.class)
    void leavesAnAncestorRealForOtherClasses() {
        assertThat(new Fax(1).port).isNull();
        assertThat(new Mouse().port).isEqualTo("open2.0");
        assertThat(new Device(2, 1).port).isEqualTo("open3.0");
    }

    @Test
    @SuppressConstructor({Names.class, Socket.class})
    void keepsTheJdksPartAndTheOuterInstanceUsable() {
        Names names = new Names();
        names.add("Ada");

        assertThat(names).containsExactly("Ada");
        assertThat(new Socket().owner()).isSameAs(this);
    }

    @SuppressConstructor(Modem.class)
    abstract static class WithoutModem {}

    static class OnAClass extends WithoutModem {
        final Fax early = new Fax(1);

        @BeforeAll
        static void setUp() {
            assertThat(new Fax(1).dialled).isNull();
        }

        @Test
        void test() {
            assertThat(early.dialled).isNull();
        }

        @Nested
        class Inner {
            @Test
            void test() {
                assertThat(new Fax(1).dialled).isNull();
            }
        }
    }

    @Test
    void onAClassItLastsAsLongAsThatRuns() {
        Run.of(OnAClass.class).assertPasses(2);

        assertThat(new Fax(1).dialled).containsExactly("555");
    }

    @Surrogate
    static class Overlapping {
        static final Meeting BOTH = new Meeting(2);

        @Test
        @SuppressConstructor(Modem.class)
        void suppresses() throws Throwable {
            BOTH.during(() -> assertThat(
                            CompletableFuture.supplyAsync(() -> new Fax(1)).get().dialled)
                    .isNull());
        }

        @Test
        void constructs() throws Throwable {
            BOTH.during(() -> assertThat(new Fax(1).dialled).containsExactly("555"));
        }
    }

    @Test
    void staysWithItsTestInAParallelRun() {
        Run.inParallel(Overlapping.class).assertPasses(2);
    }

    static class Refused {
        @Test
        @SuppressConstructor(Tape.class)
        void jdkAncestor() {}

        @Test
        @SuppressConstructor(Thread.class)
        void jdk() {}

        @Test
        @SuppressConstructor(Runnable.class)
        void noConstructor() {}
    }

    @Test
    void refusesWhatCannotBeSkipped() {
        Run run = Run.of(Refused.class);

        assertThat(run.failureOf("jdkAncestor"))
                .hasMessageContainingAll(
                        "@SuppressConstructor(Tape.class): It descends from java.io.FilterInputStream",
                        "no public or protected one without parameters",
                        "@MockMethodOf(name = \"<init>\")");
        assertThat(run.failureOf("jdk")).hasMessageContaining("It belongs to the JDK");
        assertThat(run.failureOf("noConstructor")).hasMessageContaining("Runnable has no constructor");
    }
}
