package net.sf.surrogate.it.stubbing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import net.sf.surrogate.it.kit.Jvm;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.OfflineInstrumentationAccessGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every kind of member and of lambda, as each compiler writes it. */
class CallShapesTest {
    private static final String BASE = """
            package other;
            public class Base {
                protected String inheritedField = "field";
                protected static String inheritedMethod() { return "method"; }
                protected boolean isShort(String text) { return text.length() == 1; }
                protected static boolean isLong(String text) { return text.length() > 10; }
                public String overridden() { return "super"; }
            }
            """;

    private static final String SHAPES = Jvm.IMPORTS + """
            import static net.sf.surrogate.core.Args.*;
            import static net.sf.surrogate.core.Mocks.*;
            import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
            import java.io.File;
            import java.nio.file.*;
            import java.time.Instant;
            interface Port { String read(); default String name() { return "real"; } static String kind() { return "real"; } }
            class Box<T> { T swap(T value) { return value; } static String inherited() { return "real"; } }
            final class Till extends Box<String> {
                final int put(int cents) { return cents; }
                void open() { throw new Error("real"); }
                native long weigh();
                static String echo(String text) { return text; }
                static String join(String head, int... rest) { return "real"; }
                static double all(byte a, short b, char c, boolean d, long e, float f, double g) { return 0; }
                static int two(int a, int b) { return 0; }
                static int three(int a, int b, int c) { return 0; }
                static int four(int a, int b, int c, int d) { return 0; }
                static void drop(int a, int b) { throw new Error("real"); }
                class Drawer { Drawer(int size) {} }
            }
            class Explosive { static { if (true) throw new Error("initialised"); } Explosive(int size) {} }
            @Surrogate class Shapes extends other.Base {
                static class Secret { private Secret(int n) {} private static String tell(int n) { return "real"; } }
                private final Till till = new Till();
                private String own() { return "own"; }
                @Override public String overridden() { return "sub"; }

                @Test void staticWithEveryPrimitive() {
                    whenCalled(() -> Till.all((byte) 1, (short) 2, 'c', true, anyValue(long.class), 6f, 7)).willReturn(0.5);
                    assertEquals(0.5, Till.all((byte) 1, (short) 2, 'c', true, 5, 6f, 7));
                    assertEquals(0, Till.all((byte) 1, (short) 2, 'c', false, 5, 6f, 7));
                }
                @Test void finalOnOneReceiver() {
                    whenCalled(() -> till.put(7)).willReturn(70);
                    assertEquals(70 + 7 + 8, till.put(7) + new Till().put(7) + till.put(8));
                }
                @Test void voidAndNative() {
                    whenCalled(() -> till.open()).willDoNothing().expectCalls(1);
                    whenCalled(() -> { till.weigh(); }).willAnswer(call -> 250);
                    till.open();
                    assertEquals(250, till.weigh());
                }
                @Test void inheritedAndGeneric() {
                    whenCalled(() -> till.swap("a")).willReturn("b");
                    whenCalled(() -> Till.inherited()).willReturn("mock");
                    assertEquals("b mock", ((Box<String>) till).swap("a") + " " + Box.inherited());
                }
                @Test void ofAnInterface() {
                    Port port = () -> "real";
                    whenCalled(() -> port.read()).willReturn("1");
                    whenCalled(port::name).willReturn("2");
                    whenCalled(Port::kind).willReturn("3");
                    assertEquals("123", port.read() + port.name() + Port.kind());
                }
                @Test void varargs() {
                    whenCalled(() -> Till.join("a")).willReturn("none");
                    whenCalled(() -> Till.join("a", 0, anyValue(int.class))).willReturn("two");
                    assertEquals("none two real", Till.join("a") + " " + Till.join("a", 0, 9) + " " + Till.join("a", 1, 9));
                }
                @Test void jdkMembersThatMustNotRun() throws Exception {
                    Path file = Files.createTempFile(Paths.get(System.getProperty("folder")), "kept", "");
                    whenCalled(() -> System.exit(3)).willThrow(new IllegalStateException());
                    whenCalled(() -> Files.delete(file)).willDoNothing();
                    assertThrows(IllegalStateException.class, () -> System.exit(3));
                    Files.delete(file);
                    assertThatCall(Files::delete).wasCalledTimes(1);
                    assertTrue(Files.exists(file));
                }
                @Test void constructors() {
                    File fake = new File("fake");
                    Till.Drawer drawer = till.new Drawer(0);
                    whenCalled(() -> new File("stock.csv")).willReturn(fake);
                    whenCalled(() -> till.new Drawer(own().isEmpty() ? 1 : 2)).willReturn(drawer);
                    whenCalled(() -> new Explosive(1)).willThrow(new IllegalStateException());
                    assertSame(fake, new File("stock.csv"));
                    assertEquals("other", new File("other").getName());
                    assertSame(drawer, new Till().new Drawer(2));
                    assertThrows(IllegalStateException.class, () -> new Explosive(1));
                }
                @Test void privateMembersOfANestedClass() {
                    whenCalled(() -> Secret.tell(anyValue(int.class))).willReturn("mock");
                    whenCalled(() -> new Secret(anyValue(int.class))).willThrow(new IllegalStateException());
                    assertEquals("mock", Secret.tell(1));
                    assertThrows(IllegalStateException.class, () -> new Secret(1));
                }
                @Test void references() {
                    UUID id = new UUID(0, 1);
                    whenCalled(UUID::randomUUID).willReturn(id);
                    whenCalled(Instant::now).willReturn(Instant.EPOCH);
                    whenCalled(Till::new).willReturn(till);
                    whenCalled(Till::put).willReturn(1);
                    whenCalled(Till::open).willDoNothing();
                    whenCalled(Till::echo).willReturn("mock");
                    whenCalled(Till::two).willReturn(20);
                    whenCalled(Till::three).willReturn(300);
                    whenCalled(Till::four).willReturn(4000);
                    whenCalled(Till::drop).willDoNothing();
                    new Till().open();
                    Till.drop(1, 2);
                    assertEquals(Arrays.asList(id, Instant.EPOCH, till, "mock"), Arrays.asList(UUID.randomUUID(), Instant.now(), new Till(), Till.echo(null)));
                    assertEquals(4321, till.put(9) + Till.two(1, 2) + Till.three(1, 2, 3) + Till.four(1, 2, 3, 4));
                    assertThatCall(Till::four).wasCalledTimes(1);
                    assertThatCall(Instant::now).wasCalledTimes(1);
                }
                @Test void argumentsThatNeedTheTestsOwnAccess() {
                    whenCalled(() -> Till.echo(inheritedField + inheritedMethod() + super.overridden() + own())).willReturn("1");
                    whenCalled(() -> Till.echo(valueMatching(String.class, text -> text.equals(own())))).willReturn("2");
                    assertEquals("12", Till.echo("fieldmethodsuperown") + Till.echo("own"));
                }
                @Test void referencesToInheritedMethods() {
                    whenCalled(() -> Till.echo(valueMatching(String.class, this::isShort))).willReturn("1");
                    whenCalled(() -> Till.echo(valueMatching(String.class, Shapes::isLong))).willReturn("2");
                    whenCalled(() -> Till.echo(((java.util.function.Supplier<String> & java.io.Serializable) super::overridden).get())).willReturn("3");
                    assertEquals("123other", Till.echo("a") + Till.echo("far too long") + Till.echo("super") + Till.echo("other"));
                }
                @Test void aBlockAndAClass() {
                    whenCalled(() -> { String text = own(); String result = Till.echo(text); return result; }).willReturn("1");
                    whenCalled(new WrittenCall.Value0<String>() { public String call() { return Till.echo("class"); } }).willReturn("2");
                    assertEquals("12", Till.echo("own") + Till.echo("class"));
                }
            }
            """;

    @TempDir
    Path folder;

    private Jvm withBase() {
        return new Jvm(folder)
                .options("-Dfolder=" + folder)
                .compile("Base", BASE, "-source", "8", "-target", "8", "-Xlint:-options");
    }

    private static void assertAllPass(Jvm jvm) {
        assertThat(jvm.run("Shapes")).isEqualToIgnoringNewLines("passed=13 failed=0");
    }

    @Test
    void fromJavac() {
        assertAllPass(withBase().compile("Shapes", SHAPES));
    }

    @Test
    void fromJavacForJava8() {
        assertAllPass(withBase().compile("Shapes", SHAPES, "-source", "8", "-target", "8", "-Xlint:-options"));
    }

    @Test
    void aLambdaKeepsWhatItCaptures() {
        Jvm jvm = new Jvm(folder).compile("Captures", Jvm.IMPORTS + """
                class Till {
                    String all(long a, byte b, double c, char d, String e, boolean f, float g, short h, int i) { return "real"; }
                }
                @Surrogate class Captures {
                    final Till till = new Till();
                    @Test void test() {
                        long a = 1L << 40; byte b = -2; double c = 3.5; char d = 'd'; String e = null;
                        boolean f = true; float g = 7.5f; short h = -8; int i = 9;
                        Till other = new Till();
                        Mocks.whenCalled(() -> other.all(a, b, c, d, e, f, g, h, i)).willReturn("bare");
                        Mocks.whenCalled(() -> till.all(a + 1, b, c, d, e, f, g, h, i)).willReturn("worked out");
                        assertEquals("bare", other.all(a, b, c, d, e, f, g, h, i));
                        assertEquals("worked out", till.all(a + 1, b, c, d, e, f, g, h, i));
                        assertEquals("real", till.all(a, b, c, d, e, f, g, h, i));
                        SurrogateAssertions.assertThatCall(() -> other.all(a, b, c, d, e, f, g, h, i)).wasCalledTimes(1);
                    }
                }
                """);

        assertThat(jvm.run("Captures")).isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    @Test
    void fromEclipse() {
        assertAllPass(withBase().compileWithEclipse("Shapes", SHAPES));
    }

    @Test
    void aLocalClassFromEclipseHasTheParametersOfItsSource() {
        Jvm jvm = new Jvm(folder).compileWithEclipse("Local", Jvm.IMPORTS + """
                @Surrogate class Local {
                    @Test void test() {
                        long captured = hashCode();
                        class Capturing { Capturing(long first, int second) { throw new AssertionError(captured); } }
                        MockMethod created = Mocks.mockMethod(Capturing.class, "<init>", long.class, int.class);
                        new Capturing(1, 2);
                        SurrogateAssertions.assertThat(created).wasCalledWith(1, 2);
                    }
                }
                """);

        assertThat(jvm.run("Local")).isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    /** Its agent changes no class file, and so matters less than this. */
    @Test
    void withJaCoCosProbesInTheClassFile() {
        Instrumenter jacoco = new Instrumenter(new OfflineInstrumentationAccessGenerator());

        assertAllPass(withBase()
                .options("-Djacoco-agent.output=none")
                .compile("Shapes", SHAPES)
                .edit("Shapes.class", bytes -> {
                    try {
                        return jacoco.instrument(bytes, "Shapes");
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                }));
    }
}
