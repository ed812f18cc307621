package net.sf.surrogate.it.statics;

import static net.sf.surrogate.core.Args.valueMatching;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.logging.Logger;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Meeting;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.FreshStatics;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockObject;
import net.sf.surrogate.junit5.SuppressStaticInit;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The static state that {@code @FreshStatics} makes anew. Each scenario has classes of its own, as the JVM initialises a class once. */
class FreshStaticsTest {
    static final class Source {
        static String value() {
            return "real";
        }
    }

    abstract static class WithSource {
        @MockMethodOf(type = Source.class, name = "value")
        MockMethod value;

        String stubFor(RepetitionInfo round) {
            String stub = "round " + round.getCurrentRepetition();
            value.willReturn(stub);
            return stub;
        }
    }

    static class Base {
        protected static final List<String> EVENTS = new ArrayList<>(Arrays.asList("base " + Source.value()));
    }

    interface Names {
        String FIRST = Source.value();
    }

    static final class Config extends Base implements Names {
        static final String CONSTANT = "constant";
        static final Class<?> OWN = MethodHandles.lookup().lookupClass();
        static final Supplier<String> LATER = () -> Config.hidden;
        static long count;
        static boolean flag;
        private static String hidden = Source.value();
        private static Config lazy;

        static {
            EVENTS.add("config");
        }

        final String name = Source.value();

        enum Mode {
            ON
        }

        private Config() {}

        static Config lazy() {
            if (lazy == null) {
                lazy = new Config();
            }
            return lazy;
        }

        static Config held() {
            return Holder.INSTANCE;
        }

        private static final class Holder {
            static final Config INSTANCE = new Config();
        }
    }

    static final class Hen {
        static final String SEEN = "hen saw " + Egg.SEEN;
    }

    static final class Egg {
        static final String SEEN = "egg saw " + Hen.SEEN;
    }

    @Nested
    @FreshStatics({Config.class, Base.class, Names.class, Hen.class, Egg.class})
    class InEachTest extends WithSource {
        @RepeatedTest(2)
        void singletonsAndHoldersStartClean(RepetitionInfo round) {
            String stub = stubFor(round);

            assertThat(Config.lazy().name).isEqualTo(stub);
            assertThat(Config.lazy()).isSameAs(Config.lazy());
            assertThat(Config.held().name).isEqualTo(stub);
            assertThat(Config.LATER.get()).isEqualTo(stub);
            assertThat(Config.OWN).isEqualTo(Config.class);
            assertThat(Config.Mode.valueOf("ON")).isSameAs(Config.Mode.ON);
        }

        @RepeatedTest(2)
        void inheritedFieldsAndThoseOfInterfacesToo(RepetitionInfo round) {
            String stub = stubFor(round);

            assertThat(Config.count++).isZero();
            assertThat(Config.EVENTS).containsExactly("base " + stub, "config");
            assertThat(Config.FIRST).isEqualTo(stub);
        }

        @RepeatedTest(2)
        void reflectionSeesTheTestsFields(RepetitionInfo round) throws ReflectiveOperationException {
            String stub = stubFor(round);
            Field count = Config.class.getDeclaredField("count");

            assertThat(Whitebox.<String>getInternalState(Config.class, "hidden"))
                    .isEqualTo(stub);
            assertThat(count.getLong(null)).isZero();
            count.setInt(null, 7);
            Whitebox.setInternalState(Config.class, "flag", true);
            Whitebox.setInternalState(Config.class, "OWN", String.class);

            assertThat(Arrays.<Object>asList(Config.count, Config.flag, Config.OWN))
                    .containsExactly(7L, true, String.class);
            assertThat(Config.class.getDeclaredField("CONSTANT").get(null)).isEqualTo(Config.CONSTANT);
            assertThatThrownBy(() -> count.set(null, "text")).isInstanceOf(IllegalArgumentException.class);
        }

        @RepeatedTest(2)
        void forNameIsAFirstUse() throws ClassNotFoundException {
            Class.forName(Config.class.getName());

            assertThat(Base.EVENTS).contains("config");
        }

        @RepeatedTest(2)
        void aWrittenCallAndItsMatchersSeeTheFields(RepetitionInfo round) {
            String stub = stubFor(round);
            whenCalled(() -> Integer.parseInt(Config.FIRST)).willReturn(1);
            whenCalled(() -> Long.parseLong(valueMatching(String.class, text -> text.equals(Config.FIRST))))
                    .willReturn(2L);

            assertThat(Integer.parseInt(stub) + Long.parseLong(stub)).isEqualTo(3);
        }

        @Test
        void aCycleThatStartsWithOne() {
            assertThat(Hen.SEEN).isEqualTo("hen saw egg saw null");
        }

        @Test
        void aCycleThatStartsWithTheOther() {
            assertThat(Egg.SEEN).isEqualTo("egg saw hen saw null");
        }
    }

    static final class UsedFreshFirst {
        static final String NAME = Source.value();
        static int uses;
    }

    static final class UsedPlainlyFirst {
        static final String NAME = Source.value();
        static int uses;
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class BetweenOthers {
        @Test
        void a() {
            int sum = 0;
            for (int i = 0; i < 2_000_000; i++) {
                sum += lengthOfName();
            }
            assertThat(sum + UsedPlainlyFirst.uses++).isEqualTo(8_000_000);
        }

        private static int lengthOfName() {
            return UsedPlainlyFirst.NAME.length();
        }

        @Test
        @FreshStatics({UsedFreshFirst.class, UsedPlainlyFirst.class})
        void b(@MockMethodOf(type = Source.class, name = "value") MockMethod value) {
            value.willReturn("stubbed");
            assertThat(UsedFreshFirst.NAME + " " + lengthOfName()).isEqualTo("stubbed 7");
            assertThat(UsedFreshFirst.uses++ + UsedPlainlyFirst.uses++).isZero();
        }

        @Test
        void c() throws ReflectiveOperationException {
            assertThat(UsedFreshFirst.class.getDeclaredField("NAME").get(null)).isEqualTo("real");
            assertThat(UsedFreshFirst.uses++).isZero();
            assertThat(UsedPlainlyFirst.NAME + UsedPlainlyFirst.uses).isEqualTo("real1");
        }

        @Test
        void d() {
            assertThat(UsedFreshFirst.NAME + UsedFreshFirst.uses).isEqualTo("real1");
        }
    }

    @Test
    void otherTestsSeeTheClassAsIfThoseHadNeverRun() {
        Run.of(BetweenOthers.class).assertPasses(4);
    }

    static final class Fragile {
        static final int PORT = Integer.parseInt(Source.value());

        static void touch() {}
    }

    @Nested
    @FreshStatics(Fragile.class)
    class AnInitialiserThatThrows extends WithSource {
        @RepeatedTest(2)
        void failsThatTest() {
            value.willReturn("no number");

            assertThatThrownBy(Fragile::touch)
                    .isInstanceOf(ExceptionInInitializerError.class)
                    .hasCauseInstanceOf(NumberFormatException.class);
            assertThatThrownBy(Fragile::new).isInstanceOf(NoClassDefFoundError.class);
        }

        @RepeatedTest(2)
        void andNoOther() {
            value.willReturn("80");

            assertThat(Fragile.PORT).isEqualTo(80);
        }
    }

    static final class Spoiled {
        static final int PORT = Integer.parseInt(Source.value());
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Refused {
        @Test
        void a() {
            assertThatThrownBy(() -> String.valueOf(Spoiled.PORT)).isInstanceOf(ExceptionInInitializerError.class);
        }

        @Test
        @FreshStatics(Spoiled.class)
        void spoiled() {}

        @Test
        @FreshStatics(Config.Mode.class)
        void anEnum() {}

        @Test
        @FreshStatics(Locale.class)
        void jdk() {}

        @Test
        @FreshStatics(names = "a.Missing")
        void missing() {}

        @Test
        @FreshStatics
        void nothing() {}
    }

    @Test
    void refusesWhatCannotBeMadeAnew() {
        Run run = Run.of(Refused.class);

        assertThat(run.failureOf("spoiled"))
                .hasMessageContainingAll("@FreshStatics on spoiled", "has failed in a test that did not name it");
        assertThat(run.failureOf("anEnum")).hasMessageContaining("is an enum");
        assertThat(run.failureOf("jdk")).hasMessageContaining("Locale belongs to the JDK");
        assertThat(run.failureOf("missing")).hasMessageContaining("There is no class named");
        assertThat(run.failureOf("nothing")).hasMessageContaining("It names no class");
    }

    static final class Region {
        static final String NAME = Source.value();
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class FailsAfterAnother extends WithSource {
        @Test
        void a() {
            value.willReturn("first");
            assertThat(Region.NAME).isEqualTo("first");
        }

        @Test
        @FreshStatics(Region.class)
        void b() {
            value.willReturn("second");
            assertThat(Region.NAME).isEqualTo("third");
        }
    }

    @Test
    void theNoteDoesNotAdviseWhatTheTestHas() {
        Throwable failure = Run.of(FailsAfterAnother.class).onlyFailure();

        assertThat(failure).hasMessageContaining("second");
        assertThat(failure.getSuppressed()).isEmpty();
    }

    static final class Quiet {
        static final String NAME = Source.value();
        static int uses = 5;
    }

    @FreshStatics(Quiet.class)
    @SuppressStaticInit(Quiet.class)
    static class WithNoInitialiser {
        @RepeatedTest(2)
        void getsEmptyFields() {
            assertThat(Quiet.NAME + Quiet.uses++).isEqualTo("null0");
        }
    }

    @Test
    void aSuppressedInitialiserLeavesFreshFieldsEmpty() {
        Run.of(WithNoInitialiser.class).assertPasses(2);
        assertThat(Quiet.NAME).isEqualTo("real");
        Run.of(WithNoInitialiser.class).assertPasses(2);
    }

    static final class Service {
        static final Logger LOG = Logger.getLogger("service");
        static final int VERSION = version();

        static native int version();

        static void work() {
            LOG.info("working on " + VERSION);
        }
    }

    @FreshStatics(Service.class)
    static class SideBySide {
        static final Meeting ALL = new Meeting(4);

        @RepeatedTest(4)
        void hasItsOwnLogger(RepetitionInfo round, @MockObject Logger log) throws Throwable {
            int version = round.getCurrentRepetition();
            whenCalled(() -> Logger.getLogger("service")).willReturn(log);
            whenCalled(() -> Service.version()).willReturn(version);

            ALL.during(() -> CompletableFuture.runAsync(Service::work).join());

            assertThatCall(() -> log.info("working on " + version)).wasCalledTimes(1);
        }
    }

    @Test
    void parallelTestsEachStubTheLoggerFactory() {
        Run.inParallel(SideBySide.class).assertPasses(4);
    }

    static final class Signal {
        static final CountDownLatch STARTED = new CountDownLatch(1);
    }

    static final class Guarded {
        static int value;

        static {
            Signal.STARTED.countDown();
            LockSupport.parkNanos(100_000_000);
            set();
        }

        static synchronized void set() {
            value = 7;
        }

        static synchronized int get() {
            return value;
        }
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @FreshStatics(Guarded.class)
    void aSynchronizedMethodWaitsForTheInitialiserWithoutItsMonitor() throws Exception {
        FutureTask<Integer> first = new FutureTask<>(() -> Guarded.value);
        Thread thread = new Thread(first);
        thread.setDaemon(true);
        thread.start();
        Signal.STARTED.await();

        assertThat(Guarded.get()).isEqualTo(7).isEqualTo(first.get());
    }

    static final class Reflecting {
        static final AtomicIntegerFieldUpdater<Reflecting> COUNT =
                AtomicIntegerFieldUpdater.newUpdater(Reflecting.class, "count");
        private volatile int count = 3;
    }

    @RepeatedTest(2)
    @FreshStatics(Reflecting.class)
    void anInitialiserMayReflectOnItsPrivateMembers() {
        Reflecting object = new Reflecting();

        assertThat(Reflecting.COUNT.incrementAndGet(object)).isEqualTo(4).isEqualTo(object.count);
    }

    @Test
    void aLargeTableIsMadeAnew(@TempDir Path folder) {
        String lines = String.join("", Collections.nCopies(3_000, "ROWS.add(\"row\");"));
        String output = new Jvm(folder)
                .compile(
                        "TableTest",
                        Jvm.IMPORTS
                                + "class Table { private static final List<String> ROWS = new ArrayList<>(); static {"
                                + lines
                                + "} static int grow() { ROWS.add(null); return ROWS.size(); } }"
                                + "@FreshStatics(Table.class) class TableTest { @RepeatedTest(2) void grows() { assertEquals(3001, Table.grow()); } }")
                .run("TableTest");

        assertThat(output).contains("passed=2 failed=0");
    }

    static final class Cache {
        static final Object ENTRY = new Object();
    }

    @FreshStatics(Cache.class)
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class Caching {
        static final List<WeakReference<Object>> ENTRIES = new ArrayList<>();

        @RepeatedTest(2)
        void fills() {
            assertThat(ENTRIES).noneMatch(earlier -> earlier.get() == Cache.ENTRY);
            ENTRIES.add(new WeakReference<>(Cache.ENTRY));
        }
    }

    @Test
    void nothingOfAFinishedTestStaysReachable() {
        Run.of(Caching.class).assertPasses(2);
        System.gc();

        assertThat(Caching.ENTRIES).hasSize(2).allMatch(entry -> entry.get() == null);
    }

    private static final String READS_THROUGH_OTHER = Jvm.IMPORTS + """
            @FreshStatics(Old.class)
            class ReaderTest {
                @RepeatedTest(2) void reads() {
                    assertEquals("[used]", Other.use());
                }
            }
            class Old {
                static final Collection<String> USES = Math.random() < 2 ? new ArrayList<String>() : new TreeSet<String>();
            }
            class Other {
                static String use() { Old.USES.add("used"); return Old.USES.toString(); }
            }
            """;

    @Test
    void aLibraryOfJava5IsServedToo(@TempDir Path folder) {
        String output = new Jvm(folder)
                .compile("ReaderTest", READS_THROUGH_OTHER)
                .edit("Old.class", file -> {
                    file[7] = 49;
                    return file;
                })
                .moveToLibrary("Old.class")
                .moveToLibrary("Other.class")
                .run("ReaderTest");

        assertThat(output).contains("passed=2 failed=0");
    }

    @Test
    void aReaderThatCannotBeGatedFailsTheTest(@TempDir Path folder) {
        String output = new Jvm(folder)
                .compile("ReaderTest", READS_THROUGH_OTHER)
                .options("-Dsurrogate.weave.exclude=Other")
                .run("ReaderTest");

        assertThat(output)
                .contains(
                        "Fresh static state of Old cannot take effect: Other uses Old.USES, and is excluded from weaving");
    }
}
