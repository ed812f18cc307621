package net.sf.surrogate.it.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.surrogate.it.kit.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A later run gives the results that it would give without the cache, whatever has changed in between. */
class StaleCacheTest {
    static final String REWRITER = "net.sf.surrogate.internal.weave.ClassRewriter ";
    static final String READER = "net.sf.surrogate.junit5.internal.scan.DeclarationReader ";

    @TempDir
    Path folder;

    private Jvm jvm(String... options) {
        return new Jvm(folder).withAgent().options("-verbose:class").options(options);
    }

    private void compile(String source) {
        jvm().compile("Source", Jvm.IMPORTS + source);
    }

    private String passes(String... options) {
        String output = jvm(options).run("Tests");
        assertThat(output).contains("passed=1 failed=0").doesNotContain("WARNING");
        return output;
    }

    @Test
    void everyKindOfGateWorksFromTheCacheWhenTheClassesLoadInAnotherOrder() {
        compile("""
                class Base { Base() { throw new Error(); } }
                class Rates extends Base { static final Object LOG = new Object(); int of() { return 1; } }
                class Licence { static { if (true) throw new Error(); } static int seats() { return 3; } }
                class Shop {
                    static Object log() { return Rates.LOG; }
                    static long time() { return System.currentTimeMillis(); }
                    static String home() { Function<String, String> env = System::getenv; return env.apply("HOME"); }
                    static Object list() { return new Stack<String>(); }
                }
                class Fields { static void set() { Whitebox.setInternalState(Rates.class, "LOG", "log"); } }
                @SuppressStaticInit(Licence.class) @SuppressConstructor(Base.class)
                class Tests {
                    @MockTime("1970-01-01T00:00:01Z") MockClock clock;
                    @SurrogateMock Stack<String> stack = new Stack<>();
                    @MockAllOf(type = Rates.class) MockGroup rates;
                    @Test void test() throws Exception {
                        rates.method("of").willReturn(2);
                        Mocks.whenCalled(() -> System.getenv("HOME")).willReturn("home");
                        Fields.set();
                        assertEquals("3 2 log 1000 home", Licence.seats() + " " + new Rates().of() + " " + Shop.log()
                                + " " + Shop.time() + " " + Shop.home());
                        assertSame(stack, Shop.list());
                    }
                    static { if (Boolean.getBoolean("early")) { Shop.class.getName(); } }
                }
                """);

        assertThat(passes()).contains(REWRITER);
        assertThat(passes("-Dearly=true")).doesNotContain(REWRITER);
    }

    @Test
    void anEditedClassIsGatedAgainAndTheOthersAreNot() {
        compile("class Rates { static int of() { return 1; } }"
                + spy("assertEquals(Integer.getInteger(\"rate\"), Rates.of());"));
        passes("-Drate=1");

        compile("class Rates { static int of() { return 2; } }");

        assertThat(passes("-Drate=2")).contains(REWRITER).doesNotContain(READER);
    }

    private static String spy(String call) {
        return """
                class Tests {
                    @MockMethodOf(type = Rates.class, name = "of") MockMethod of;
                    @Test void test() { of.willCallReal().expectCalls(1); %s }
                }
                """.formatted(call);
    }

    @Test
    void anUnchangedClassGetsTheGatesOfAMockThatIsNew() {
        String tests = """
                class Tests {
                    @MockMethodOf(type = System.class, name = "%s") MockMethod time;
                    @Test void test() { time.willReturn(7L); assertEquals(7, Shop.times()[%d]); }
                }
                """;
        compile(
                "class Shop { static long[] times() { return new long[] {System.nanoTime(), System.currentTimeMillis()}; } }"
                        + tests.formatted("nanoTime", 0));
        passes();

        compile(tests.formatted("currentTimeMillis", 1));

        passes();
    }

    @Test
    void anUnchangedClassGetsAGateWhenItsSuperclassMakesItsMethodAnOverride() {
        compile(
                "class Rates { int of() { return 1; } } class Middle {} class Low extends Middle { int of() { return 2; } }"
                        + spy("Object low = new Low(); (low instanceof Rates rates ? rates : new Rates()).of();"));
        passes();

        compile("class Middle extends Rates {}");

        passes();
    }

    @Test
    void anUnchangedTestReplacesWhatItsFakeHasComeToExtend() {
        compile("""
                class Till {} class Drawer {} class Fake extends Till {}
                class Tests {
                    @SurrogateMock Fake fake = new Fake();
                    @Test void test() { assertTrue(List.of(new Till(), new Drawer()).contains(fake)); }
                }
                """);
        passes();

        compile("class Fake extends Drawer {}");

        assertThat(passes()).contains(READER);
    }

    @Test
    void aLibrarysCallsAreGatedOnlyInTheRunsThatIncludeIt() {
        Jvm jvm = jvm().compile(
                        "Library",
                        "package lib; public class Library { public static long now() { return System.nanoTime(); } }")
                .compile("Tests", Jvm.IMPORTS + """
                class Tests {
                    @MockMethodOf(type = System.class, name = "nanoTime") MockMethod time;
                    @Test void test() { time.willReturn(7L); System.out.println("mocked=" + (lib.Library.now() == 7)); }
                }
                """)
                .moveToLibrary("lib/Library.class");

        assertThat(jvm.run("Tests")).contains("mocked=false");
        assertThat(jvm.options("-Dsurrogate.weave.include=lib").run("Tests")).contains("mocked=true");
        assertThat(jvm.options("-Dsurrogate.weave.include=").run("Tests")).contains("mocked=false");
    }

    /** The first gate of a JVM has an id in this range. */
    @Test
    void aConstantOfTheClassThatEqualsAGatesIdKeepsItsValue() {
        String constants = IntStream.range(1 << 15, (1 << 15) + (1 << 12))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));
        compile("""
                class Rates { static int of() { return IntStream.of(%s).sum(); } }
                class Other { static int of() { return 0; } }
                class Tests {
                    @Test void test() throws Exception {
                        Class.forName(System.getProperty("first"));
                        assertEquals(IntStream.range(1 << 15, (1 << 15) + (1 << 12)).sum(), Rates.of());
                    }
                    static void mock() { Mocks.mockMethod(Rates.class, "of"); Mocks.mockMethod(Other.class, "of"); }
                }
                """.formatted(constants));

        passes("-Dfirst=Rates");
        passes("-Dfirst=Other");
    }

    @Test
    void eachRunIsToldOfAMethodThatCannotBeGated() {
        String parameters = IntStream.range(0, 254).mapToObj(i -> "int p" + i).collect(Collectors.joining(","));
        compile("class Rates { static void of(" + parameters + ") {} }" + spy(""));

        for (int run = 0; run < 2; run++) {
            assertThat(jvm().run("Tests")).contains("the member has too many parameters", "passed=0 failed=1");
        }
    }
}
