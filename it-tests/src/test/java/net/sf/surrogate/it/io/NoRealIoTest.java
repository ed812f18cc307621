package net.sf.surrogate.it.io;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Java8;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Meeting;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.NoRealIo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.runner.JUnitCore;
import org.mockito.Mockito;

/** The guard against real I/O. Its tests run in a JVM of their own, for which the scratch folder is not temporary. */
class NoRealIoTest {
    @TempDir
    Path project;

    @TempDir
    Path scratchFolder;

    private static Scratch scratch;

    @NoRealIo
    static class EachEffect {
        @ParameterizedTest
        @EnumSource
        void does(RealIo io) {
            io.doQuietly(scratch);
        }
    }

    static class WithoutAnnotations {
        @ParameterizedTest
        @EnumSource
        void does(RealIo io) {
            io.doQuietly(scratch);
        }
    }

    @NoRealIo
    static class OnOtherThreads {
        @Test
        void started() throws InterruptedException {
            Thread thread = new Thread(() -> RealIo.STREAM.doQuietly(scratch));
            thread.start();
            thread.join();
        }

        @Test
        void pooled() {
            CompletableFuture.runAsync(() -> RealIo.SOCKET.doQuietly(scratch), ForkJoinPool.commonPool())
                    .join();
        }

        @Test
        void byReference() {
            assertThatCode(scratch.existing.toFile()::delete).isInstanceOf(AssertionError.class);
        }
    }

    static class BesideAnother {
        static final Meeting BOTH = new Meeting(2);

        @Test
        @NoRealIo
        void guarded() throws Throwable {
            BOTH.during(() -> {});
        }

        @Test
        void free() throws Throwable {
            BOTH.during(() -> Files.delete(Files.createFile(scratch.added)));
        }
    }

    @NoRealIo
    static class Harmless {
        @Test
        @SuppressWarnings("AddressSelection")
        void isAlwaysAllowed(@TempDir Path temporary) throws Exception {
            assertThat(Files.readAllBytes(scratch.existing)).hasSize(1);
            new RandomAccessFile(scratch.existing.toFile(), "r").close();
            Files.createDirectories(scratch.folder);
            Files.write(temporary.resolve("file"), new byte[1]);
            Files.delete(Files.createFile(Jvm.rootOf(Harmless.class).resolveSibling("in-the-build-folder")));
            new ServerSocket(0, 1, InetAddress.getByName("localhost")).close();
            assertThat(InetAddress.getLoopbackAddress().getCanonicalHostName()).isNotEmpty();
            assertThat(catchThrowable(InetAddress::getLocalHost))
                    .matches(thrown -> !(thrown instanceof AssertionError));
            new SecureRandom().setSeed(1);
            assertThat(Mockito.mock(Legacy.class).id()).isNull();
        }

        @Test
        void isMocked(@MockMethodOf(type = File.class, name = "delete") MockMethod delete) {
            assertThat(scratch.existing.toFile().delete()).isFalse();
        }
    }

    @NoRealIo(allowHosts = " LOCALHOST ")
    static class Allowing {
        @Test
        @NoRealIo(allowCommands = "True")
        void addsToTheClasssOwn() throws Exception {
            new Socket(InetAddress.getLoopbackAddress(), scratch.server.getLocalPort()).close();
            assertThat(new ProcessBuilder("true").start().waitFor()).isZero();
        }

        @Test
        void writesWhereTheSettingAllows() throws IOException {
            Files.createFile(Files.createDirectories(scratch.folder.resolve("data/out/below"))
                    .resolve("file"));
        }

        @Test
        void leavesThatFolder() throws IOException {
            Files.createFile(scratch.folder.resolve("data/out/../outside"));
        }

        @Test
        @NoRealIo(allowHosts = "http://shop.test")
        void malformed() {}
    }

    static class NameAndPort {
        @Test
        @NoRealIo(allowHosts = "shop.test")
        @SuppressWarnings("AddressSelection")
        void keepsOnlyTheAddress() throws IOException {
            new Socket(
                            InetAddress.getByAddress(
                                    InetAddress.getByName("shop.test").getAddress()),
                            scratch.server.getLocalPort())
                    .close();
        }

        @Test
        @NoRealIo(allowHosts = "localhost:1")
        void otherPort() {
            RealIo.SOCKET.doQuietly(scratch);
        }

        @Test
        @NoRealIo
        void httpClient() throws ReflectiveOperationException {
            Class<?> client = Class.forName("java.net.http.HttpClient");
            Class<?> request = Class.forName("java.net.http.HttpRequest");
            Object builder = request.getMethod("newBuilder", URI.class)
                    .invoke(null, URI.create("http://localhost:" + scratch.server.getLocalPort()));
            client.getMethod("sendAsync", request, Class.forName("java.net.http.HttpResponse$BodyHandler"))
                    .invoke(
                            client.getMethod("newHttpClient").invoke(null),
                            Class.forName("java.net.http.HttpRequest$Builder")
                                    .getMethod("build")
                                    .invoke(builder),
                            Class.forName("java.net.http.HttpResponse$BodyHandlers")
                                    .getMethod("discarding")
                                    .invoke(null));
        }
    }

    static class Classic {
        @Test
        void first() throws IOException {
            Files.write(scratch.added, new byte[1]);
        }

        @Test
        void second() throws Exception {
            first();
            assertThatThrownBy(() -> whenCalled(Legacy::name))
                    .hasMessageStartingWith("No test that uses Surrogate is running");
        }
    }

    public static class WithTheRule {
        @org.junit.Rule
        public final SurrogateRule surrogate = new SurrogateRule();

        @org.junit.Test
        @NoRealIo
        public void writes() {
            RealIo.STREAM.doQuietly(scratch);
        }
    }

    static final class Journal {
        static {
            RealIo.STREAM.doQuietly(scratch);
        }
    }

    @NoRealIo
    static class InAnInitialiser {
        @Test
        void loads() {
            assertThat(new Journal()).isNotNull();
        }
    }

    static class InItsOwnJvm {
        @BeforeEach
        void prepare() throws IOException {
            scratch = new Scratch();
        }

        @AfterEach
        void close() throws IOException {
            scratch.close();
        }

        private static Map<String, String> configuration(boolean parallel, String... settings) {
            Map<String, String> all = new HashMap<>(parallel ? Run.PARALLEL : Collections.emptyMap());
            for (int i = 0; i < settings.length; i += 2) {
                all.put(settings[i], settings[i + 1]);
            }
            return all;
        }

        private static void assertStopsEachEffect(Run run) throws IOException {
            assertThat(run.finished().stream().filter(Run.Finished::isTest))
                    .hasSize(RealIo.values().length)
                    .allSatisfy(test -> {
                        RealIo io = RealIo.valueOf(test.name().replaceFirst(".*[ =]", ""));
                        assertThat(test.result().getThrowable()).as(test.name()).isPresent();
                        assertThat(test.result().getThrowable().get())
                                .isInstanceOf(AssertionError.class)
                                .hasMessageStartingWith("Real I/O: the test tried to " + io.said)
                                .hasMessageContainingAll(
                                        "called at " + RealIo.class.getName(), "@MockMethodOf(type = java.");
                    });
            scratch.assertUntouched();
        }

        @ParameterizedTest
        @ValueSource(booleans = {false, true})
        void eachEffectIsStoppedAndFailsItsTest(boolean parallel) throws IOException {
            assertStopsEachEffect(Run.with(configuration(parallel), EachEffect.class));
            assertStopsEachEffect(
                    Run.with(configuration(parallel, "surrogate.io", "Forbid"), WithoutAnnotations.class));
        }

        @ParameterizedTest
        @ValueSource(booleans = {false, true})
        void theGuardFollowsTheTestsThreads(boolean parallel) throws IOException {
            Run run = Run.with(configuration(parallel), OnOtherThreads.class);

            assertThat(run.failures())
                    .hasSize(3)
                    .allSatisfy(failure -> assertThat(failure).hasMessageStartingWith("Real I/O"));
            scratch.assertUntouched();
        }

        @Test
        void aConcurrentTestWithoutItIsNotTouched() {
            Run.inParallel(BesideAnother.class).assertPasses(2);
        }

        @Test
        void whatDoesNoHarmRaisesNoAlarm() {
            Run.of(Harmless.class).assertPasses(2);
        }

        @Test
        void whatIsAllowedHappens() {
            Run run = Run.with(
                    mapOf("surrogate.io.paths", "nowhere, " + scratch.folder + "/data/./x/../out/"), Allowing.class);

            assertThat(run.passed()).isEqualTo(2);
            assertThat(run.failureOf("leavesThatFolder"))
                    .hasMessageEndingWith("To allow it, write @NoRealIo(allowPaths = \"" + scratch.folder
                            + "/data\"), or add it to surrogate.io.paths.");
            assertThat(run.failureOf("malformed"))
                    .hasMessageStartingWith(
                            "@NoRealIo on malformed: \"http://shop.test\" is no host. Write a name or an address");
        }

        @Test
        void aHostIsKnownByItsNameAndItsPort() {
            Run run = Run.of(NameAndPort.class);

            assertThat(run.failureOf("otherPort")).hasMessageContaining("allowHosts = \"localhost\"");
            if (!JRE.JAVA_8.isCurrentVersion()) {
                assertThat(run.passed()).isOne();
                assertThat(run.failureOf("httpClient"))
                        .hasStackTraceContaining("Real I/O: the test tried to connect to localhost:");
            }
        }

        @Test
        void aReportLetsAllHappenAndListsEachPlaceOnce() {
            String said = Console.during(() ->
                    Run.with(mapOf("surrogate.io", "report"), Classic.class).assertPasses(2));

            assertThat(scratch.added).exists();
            assertThat(said)
                    .containsSubsequence(
                            "The tests did real I/O in 1 place.",
                            "Classic.first(",
                            "did: write " + scratch.added,
                            "in: Classic.",
                            "; Classic.",
                            "@MockMethodOf(type = java.nio.file.Files.class, name = \"write\", params = {java.nio.file.Path.class, byte[].class, java.nio.file.OpenOption[].class}) MockMethod write;",
                            "To allow it");
        }

        @Test
        void aFailureInAnInitialiserWarnsOfLaterTests() {
            assertThat(Run.of(InAnInitialiser.class).onlyFailure())
                    .hasMessageContainingAll(
                            "later tests that use the class fail too",
                            "@FreshStatics(names = \"" + Journal.class.getName());
        }

        @Test
        void aBadSettingFailsTheRun() {
            assertThatThrownBy(() -> Run.with(mapOf("surrogate.io", "deny"), Classic.class))
                    .hasStackTraceContaining("surrogate.io is \"deny\". Set it to allow, report or forbid.");
            assertThatThrownBy(
                            () -> Run.with(mapOf("surrogate.io", "forbid", "surrogate.io.hosts", "a:b"), Classic.class))
                    .hasStackTraceContaining("\"a:b\" is no host");
        }

        @Test
        void theRuleHasItToo() throws IOException {
            assertThat(JUnitCore.runClasses(WithTheRule.class).getFailures())
                    .singleElement()
                    .asString()
                    .contains("Real I/O");
            scratch.assertUntouched();
        }
    }

    @Test
    void theGuardHoldsInAJvmOfItsOwn() throws IOException {
        Scratch.jvm(project, scratchFolder).with(Jvm.class).assertPasses(InItsOwnJvm.class, 12);
    }

    private static final String CODE = """
            class Journal extends java.io.FileWriter { Journal(String name) throws Exception { super(name); } }
            @NoRealIo class Code {
                static final java.nio.file.Path FILE = java.nio.file.Paths.get(System.getProperty("scratch"), "file");
                /*paste*/
                @Test void constructor() throws Exception { new java.io.FileOutputStream(FILE.toFile()); }
                @Test void superConstructor() throws Exception { new Journal(FILE.toString()); }
                @Test void staticMethod() throws Exception { java.nio.file.Files.write(FILE, new byte[1]); }
                @Test void instanceMethod() throws Exception { new ProcessBuilder("true").start(); }
                @Test void reference() { Stream.of(FILE.toFile()).forEach(java.io.File::delete); }
                @Test void twoOnALine() { FILE.toFile().getAbsoluteFile().mkdirs(); }
                @Test void exit() { System.exit(1); }
            }
            """;

    @Test
    void theMockThatAFailurePrintsCompilesAndStopsThatIo() throws IOException {
        Jvm jvm = Scratch.jvm(project, scratchFolder);
        String code = Jvm.IMPORTS + CODE;
        String first = jvm.compile("Code", code).run("Code");
        String mocks = Java8.lines(first)
                .filter(line -> line.trim().startsWith("@MockMethodOf"))
                .collect(Collectors.joining("\n"));

        assertThat(first).contains("passed=0 failed=7");
        assertThat(jvm.compile("Code", code.replace("/*paste*/", mocks)).run("Code"))
                .contains("passed=7 failed=0");
        assertThat(scratchFolder).isEmptyDirectory();
    }

    @Test
    void withoutAnAgentTheGuardIsNeverSilentlyOff() throws IOException {
        Jvm jvm = Scratch.jvm(project, scratchFolder)
                .options("-Dsurrogate.attach=false")
                .compile(
                        "Code",
                        Jvm.IMPORTS
                                + "@NoRealIo class Code { @Test void test() {} } class Plain { @Test void test() {} }");

        assertThat(jvm.run("Code"))
                .contains("The guard against real I/O cannot take effect: the weaver could not attach", "passed=0");
        assertThat(jvm.options("-Dsurrogate.io=forbid").run("Plain"))
                .contains("surrogate.io cannot take effect")
                .doesNotContain("passed=1");
    }
}
