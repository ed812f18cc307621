package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.it.kit.Java8.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import net.sf.surrogate.it.kit.Java8;
import net.sf.surrogate.it.kit.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Programs that print the same whether or not some test class, which never runs, declares mocks of their members. */
class ClosedGateTest {
    @TempDir
    Path folder;

    /** The declarations are fields of a class that only the scan sees. */
    private String outputEitherWay(String program, String declarations, Consumer<Jvm> afterCompiling) {
        List<String> outputs = new ArrayList<>();
        for (String declared : Arrays.asList("", declarations)) {
            Jvm jvm = new Jvm(folder.resolve("run" + outputs.size()))
                    .compile("Program", Jvm.IMPORTS + program + "class Elsewhere {" + declared + "}");
            afterCompiling.accept(jvm);
            outputs.add(jvm.run("Program"));
        }
        assertThat(outputs.get(1)).isEqualTo(outputs.get(0)).contains("passed=1 failed=0");
        return outputs.get(1);
    }

    @Test
    void membersFramesCallersAndNullMessagesAreThePlainOnes() {
        String program = """
                interface Source { String read(); String NAME = System.getProperty("none", "unnamed"); }
                class Shelf implements Source {
                    String label;
                    Shelf(int size) { show(new Throwable().getStackTrace()[1]); }
                    public String read() { return null; }
                    int width() { return label.length(); }
                    Class<?> caller() { return CALLER; }
                    static void show(Object value) { System.out.println(value); }
                }
                class Program {
                    static void failing(Runnable work) {
                        try { work.run(); } catch (RuntimeException e) {
                            Shelf.show(e + " " + Arrays.asList(e.getStackTrace()).subList(0, 2));
                        }
                    }
                    @Test void test() {
                        Shelf shelf = new Shelf(1);
                        Source source = shelf, missing = null;
                        failing(() -> shelf.width());
                        failing(() -> missing.read());
                        failing(() -> source.read().length());
                        failing(() -> System.getProperty("none").trim());
                        failing(() -> new StringBuilder(System.getProperty("none", "").trim().concat(null)));
                        failing(() -> { for (int i = 0; i < 2; i++) { String text = source.read(); text.length(); } });
                        failing(() -> new Shelf(2).label.length());
                        failing(() -> Optional.of("x").map(Integer::parseInt));
                        Shelf.show(shelf.caller() + " " + Source.NAME);
                        List<Supplier<Long>> references = new ArrayList<>();
                        for (int i = 0; i < 2; i++) { references.add(System::nanoTime); }
                        Shelf.show(references.get(0) == references.get(1));
                        for (Class<?> type : Arrays.asList(Source.class, Shelf.class, Program.class)) {
                            Shelf.show(Stream.of(type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredClasses())
                                    .flatMap(Stream::of).map(String::valueOf).sorted().collect(Collectors.toList()));
                        }
                    }
                }
                """;
        String declarations = """
                @MockAllOf(type = Shelf.class) MockGroup a;
                @MockAllOf(type = Shelf.class, name = "<init>") MockGroup b;
                @MockAllOf(type = Source.class) MockGroup c;
                @MockAllOf(type = System.class) MockGroup d;
                @MockAllOf(type = Integer.class, name = "parseInt") MockGroup e;
                """;

        String caller = JRE.JAVA_8.isCurrentVersion()
                ? "sun.reflect.Reflection.getCallerClass(2)"
                : "StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass()";

        String output = outputEitherWay(program.replace("CALLER", caller), declarations, jvm -> {});

        assertThat(output).contains("class Program unnamed");
        if (Java8.NAMES_NULLS) {
            assertThat(output)
                    .contains("because \"this.label\" is null", "because \"missing\" is null")
                    .contains("because the return value of \"Source.read()\" is null");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {Opcodes.V1_4, Opcodes.V17})
    @EnabledForJreRange(min = JRE.JAVA_17)
    void aNullResultIsNamedWhileAnObjectAwaitsItsConstructor(int version) {
        String program = """
                class Loud { static { System.out.println("initialised"); } Loud(Object first, long second) {} }
                class Label extends Loud {
                    Label(String key) { super(System.getProperty(key).trim(), 0); }
                    Label(boolean choice, String key) { this(choice ? "" : new String(System.getProperty(key).trim())); }
                    static void make(int kind) {
                        switch (kind) {
                            case 0: new Loud(System.getProperty("none").trim(), 1); break;
                            case 1: new Loud(new String(kind > 0 ? System.getProperty("none").trim() : ""), 1); break;
                            case 2: new Label("none"); break;
                            case 3: new Label(false, "none"); break;
                            case 4: (new String[1])[Integer.parseInt("0")].length();
                        }
                    }
                }
                class Program {
                    @Test void test() {
                        for (int kind = 0; kind < 5; kind++) {
                            try { Label.make(kind); } catch (NullPointerException e) {
                                System.out.println(kind + " " + e.getMessage() + " " + e.getStackTrace()[0]);
                            }
                        }
                    }
                }
                """;
        String declarations = """
                @MockAllOf(type = System.class, name = "getProperty") MockGroup a;
                @MockAllOf(type = Integer.class, name = "parseInt") MockGroup b;
                """;

        String output = outputEitherWay(
                program,
                declarations,
                jvm -> jvm.edit(
                        "Label.class",
                        bytes -> OddClassFilesTest.edited(
                                bytes,
                                version == Opcodes.V17 ? 0 : ClassReader.SKIP_FRAMES,
                                type -> type.version = version)));

        assertThat(lines(output).filter(line -> line.contains("java.lang.System.getProperty(String)")))
                .hasSize(4);
        assertThat(output).startsWith("initialised").contains("[java.lang.Integer.parseInt(String)]");
    }

    @Test
    void initialisersThatWaitOrFailDoAsWithoutGates() {
        String program = """
                class Waits {
                    static final boolean FINISHED = Program.finishes(new Waits());
                    void work() {}
                }
                class Fails {
                    static { Program.escaped = new Fails(); Integer.parseInt("x"); }
                    String name() { return "still works"; }
                }
                class Program {
                    static Fails escaped;
                    static boolean finishes(Waits instance) {
                        try { return CompletableFuture.runAsync(() -> instance.work()).get(60, TimeUnit.SECONDS) == null; }
                        catch (Exception late) { return false; }
                    }
                    @Test void test() {
                        assertThrows(ExceptionInInitializerError.class, () -> new Fails());
                        System.out.println(Waits.FINISHED + " " + escaped.name());
                    }
                }
                """;
        String declarations = "@MockAllOf(type = Waits.class) MockGroup a; @MockAllOf(type = Fails.class) MockGroup b;";

        assertThat(outputEitherWay(program, declarations, jvm -> {})).contains("true still works");
    }

    @Test
    void aTypeThatIsAbsentIsNotMissed() {
        String program = """
                interface Absent {}
                interface Sink<T> { void take(T item); }
                class NeedsAbsent extends Exception implements Absent, Sink<Absent> { public void take(Absent item) {} }
                class Program {
                    static long choose(boolean optional) {
                        Object chosen = new Exception();
                        if (optional) { chosen = new NeedsAbsent(); }
                        if (optional) { ((NeedsAbsent) chosen).take(null); }
                        return Math.abs(-chosen.toString().length());
                    }
                    @Test void test() { System.out.println(choose(false) + " " + Program.class.getDeclaredMethods().length); }
                }
                """;
        String declarations = "@MockAllOf(type = Sink.class) MockGroup a; @MockAllOf(type = Math.class) MockGroup b;";

        assertThat(outputEitherWay(program, declarations, jvm -> jvm.delete("Absent.class")))
                .contains("19 2");
    }

    @Test
    void theProjectsLogManagerAndHandlersNeverHearOfTheWeaver() {
        String output = new Jvm(folder)
                .withAgent()
                .options("-Djava.util.logging.manager=Manager", "-Dsurrogate.pointcut=call(* java.lang.Math.random())")
                .compile("Manager", """
                        public class Manager extends java.util.logging.LogManager { final long started = System.nanoTime(); }
                        """)
                .compile("Program", Jvm.IMPORTS + """
                        class Late { static double read() { return System.nanoTime() + Math.floor(Math.random()); } }
                        class Program {
                            @Test void test(@MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock) {
                                List<String> heard = new ArrayList<>();
                                java.util.logging.Logger root = java.util.logging.Logger.getLogger("");
                                root.setLevel(java.util.logging.Level.ALL);
                                root.addHandler(new java.util.logging.StreamHandler() {
                                    public void publish(java.util.logging.LogRecord entry) { heard.add(entry.getLoggerName()); }
                                });
                                clock.willReturn(7);
                                assertEquals(7, Late.read());
                                assertEquals(Arrays.asList(), heard);
                                assertEquals(Manager.class, java.util.logging.LogManager.getLogManager().getClass());
                            }
                        }
                        """)
                .run("Program");

        assertThat(output).isEqualToIgnoringNewLines("passed=1 failed=0");
    }
}
