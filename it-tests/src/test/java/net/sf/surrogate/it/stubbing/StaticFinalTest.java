package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Meeting;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.Surrogate;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

@Surrogate
class StaticFinalTest {
    static class Limits {
        static final int CONSTANT = 3;
        static final long MOST = Long.parseLong("10");
        static final boolean ON = Boolean.parseBoolean("false");
        static final String NAME = String.valueOf("real");
        static final @Nullable String UNSET = System.getProperty("no such property");

        static long sum(int times) {
            long sum = 0;
            for (int i = 0; i < times; i++) {
                sum += MOST;
            }
            return sum;
        }

        static String name() {
            return NAME;
        }
    }

    static class Inheriting extends Limits {}

    @SuppressWarnings("HidingField")
    static class Hiding extends Limits {
        static final String NAME = String.valueOf("own");
    }

    @Test
    void givesEveryReaderTheValue() {
        Whitebox.setInternalState(Limits.class, "NAME", "test");
        Whitebox.setInternalState(Inheriting.class, "ON", true);

        assertThat(Arrays.asList(Limits.name(), Limits.NAME, Inheriting.NAME)).containsOnly("test");
        assertThat(Whitebox.<String>getInternalState(Limits.class, "NAME")).isEqualTo("test");
        assertThat(Limits.ON).isTrue();
        assertThat(Hiding.NAME).isEqualTo("own");
    }

    @Test
    void isRightInCompiledCode() {
        for (int round = 0; round < 200; round++) {
            assertThat(Limits.sum(10_000)).isEqualTo(100_000);
        }
        Whitebox.setInternalState(Limits.class, "MOST", 1);

        assertThat(Limits.sum(10_000)).isEqualTo(10_000);
    }

    @Test
    void reachesTheProjectsReadsOfAJdkField() {
        Whitebox.setInternalState(File.class, "pathSeparator", "|");

        assertThat(File.pathSeparator).isEqualTo("|");
    }

    @Test
    void reachesALibrarysReadsInTheFieldsOwnPackage() {
        Whitebox.setInternalState(ArrayUtils.class, "EMPTY_STRING_ARRAY", new String[] {"test"});

        assertThat(StringUtils.split("")).containsExactly("test");
    }

    @Test
    void reachesAReaderThatCannotNameTheFieldsType() {
        Object other = Whitebox.newInstance(((Object) Legacy.TOKEN).getClass());
        Whitebox.setInternalState(Legacy.class, "TOKEN", other);

        assertThat((Object) Legacy.TOKEN).isSameAs(other);
    }

    @Test
    @SuppressWarnings("NullAway")
    @EnabledForJreRange(min = JRE.JAVA_15)
    void keepsTheJvmsWordsForANullField() {
        assertThatThrownBy(() -> Limits.UNSET.isEmpty()).hasMessageContaining("Limits.UNSET\" is null");

        Whitebox.setInternalState(Limits.class, "UNSET", "");
        assertThat(Limits.UNSET).isEmpty();
    }

    static class Derived {
        static final int BASE = Integer.parseInt("2");
        static final int DOUBLE = BASE * 2;
    }

    @Test
    void leavesNoTraceInTheClassesOwnInitialiser() {
        Whitebox.setInternalState(Derived.class, "BASE", 5);

        assertThat(Arrays.asList(Derived.BASE, Derived.DOUBLE)).containsExactly(5, 4);
    }

    static class Audit {
        private static final StringBuilder LOG = new StringBuilder();
        private static final List<String> LINES = new ArrayList<>();

        static void note(String line) {
            LOG.append(line);
            LINES.add(line);
        }
    }

    @Test
    void findsTheFieldByTypeOrByANameKnownOnlyAtRunTime() {
        Audit.note("before");
        StringBuilder log = new StringBuilder();
        List<String> lines = new ArrayList<>();
        Whitebox.setInternalState(new Audit(), log);
        Whitebox.setInternalState(new Audit(), "lines".toUpperCase(Locale.ROOT), lines);

        Audit.note("after");

        assertThat(log).hasToString("after");
        assertThat(lines).containsExactly("after");
    }

    static class Late {
        static final Object LOCK = new Object();
    }

    @Test
    void saysWhenAReaderWasAlreadyRunning() {
        Object real = Late.LOCK;

        assertThatThrownBy(() -> Whitebox.setInternalState(new Late(), "lock".toUpperCase(Locale.ROOT), real))
                .hasMessageContainingAll(
                        "A value for Late.LOCK cannot take effect",
                        "saysWhenAReaderWasAlreadyRunning reads it, and was already running",
                        "Pass the class and the field's name as literals");
    }

    @Test
    void refusesACompileTimeConstant() {
        assertThatThrownBy(() -> Whitebox.setInternalState(Limits.class, "CONSTANT", 4))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Limits.CONSTANT is a compile-time constant");
    }

    @Surrogate
    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class SetForTheClass {
        @BeforeAll
        static void setUp() {
            Whitebox.setInternalState(Limits.class, "NAME", "class");
        }

        @Test
        void first() {
            Whitebox.setInternalState(Limits.class, "NAME", "test");
            assertThat(Limits.name()).isEqualTo("test");
        }

        @Test
        void second() {
            assertThat(Limits.name()).isEqualTo("class");
        }
    }

    @Test
    void endsWithTheTestOrClassThatSetIt() {
        Run.of(SetForTheClass.class).assertPasses(2);

        assertThat(Limits.name()).isEqualTo("real");
    }

    @Surrogate
    static class Overlapping {
        static final Meeting ALL = new Meeting(3);

        @RepeatedTest(2)
        void sets(RepetitionInfo repetition) throws Throwable {
            String own = "test " + repetition.getCurrentRepetition();
            Whitebox.setInternalState(Limits.class, "NAME", own);

            ALL.during(() -> assertThat(Arrays.asList(
                            Limits.name(),
                            CompletableFuture.supplyAsync(Limits::name).get()))
                    .containsOnly(own));
        }

        @Test
        void reads() throws Throwable {
            ALL.during(() -> assertThat(Limits.name()).isEqualTo("real"));
        }
    }

    @Test
    void staysWithItsTestInAParallelRun() {
        Run.inParallel(Overlapping.class).assertPasses(3);
    }

    @Surrogate
    static class OnAThreadOfNoTest {
        @Test
        void test() throws Exception {
            Whitebox.setInternalState(Limits.class, "NAME", "test");
            AtomicReference<String> read = new AtomicReference<>();
            Thread stray = Thread.class
                    .getConstructor(ThreadGroup.class, Runnable.class, String.class, long.class, boolean.class)
                    .newInstance(null, (Runnable) () -> read.set(Limits.name()), "stray", 0, false);
            stray.start();
            stray.join();

            assertThat(read.get()).isEqualTo("test");
        }
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_9)
    void aThreadOfNoTestSeesItOnlyInASequentialRun() {
        Run.of(OnAThreadOfNoTest.class).assertPasses(1);

        assertThat(Run.inParallel(OnAThreadOfNoTest.class).onlyFailure().getSuppressed()[0])
                .hasMessageContaining("A read of Limits.NAME ran for real on thread stray");
    }
}
