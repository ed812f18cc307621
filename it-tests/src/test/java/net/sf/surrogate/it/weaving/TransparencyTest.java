package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** The same program prints the same with all its members woven, spied on or not, as with none. */
class TransparencyTest {
    private static final String PROGRAM = """
            import java.io.*;
            import java.lang.invoke.*;
            import java.util.*; import java.util.stream.*;
            import net.sf.surrogate.core.*;
            import net.sf.surrogate.junit5.*;
            import org.junit.jupiter.api.*;

            class Money implements Serializable {
                private long cents;
                long divide(int by) { return cents / by; }
                int parse(String text) { return Integer.parseInt(text); }
                Class<?> lookup() { return MethodHandles.lookup().lookupClass(); }
                Object peek() throws Exception { return Money.class.getDeclaredField("cents").get(this); }
                synchronized boolean locks() { return Thread.holdsLock(this); }
            }
            class Lazy {
                static { System.out.println("Lazy initialises"); }
                Lazy(int argument) {}
                static int touch() { return 1; }
            }
            class Never {
                static { System.out.println("Never initialises"); }
                static void call() {}
            }
            class Program {
                static int argument() { System.out.println("argument"); return 1; }
                static void show(Runnable failing) {
                    try { failing.run(); } catch (RuntimeException e) {
                        System.out.println(e + " " + Arrays.stream(e.getStackTrace())
                                .filter(f -> f.getClassName().equals("Money")).findFirst().get().getLineNumber());
                    }
                }
                static void run() throws Exception {
                    Money money = new Money();
                    System.out.println(ObjectStreamClass.lookup(Money.class).getSerialVersionUID());
                    show(() -> money.divide(0));
                    show(() -> money.parse("x"));
                    System.out.println(money.lookup() + " " + money.peek() + " " + money.locks());
                    Runnable unused = Never::call;
                    new Lazy(argument());
                    System.out.println(Arrays.stream(Money.class.getDeclaredMethods()).filter(m -> !m.isSynthetic())
                            .map(m -> m + Arrays.toString(m.getAnnotations())).sorted().collect(Collectors.toList()));
                    System.out.println(Arrays.stream(Money.class.getDeclaredFields()).filter(f -> !f.isSynthetic()).collect(Collectors.toList()));
                    try { String.class.getDeclaredField("value").setAccessible(true); } catch (RuntimeException closed) { System.out.println("closed"); }
                }
                @Test void test() throws Exception { run(); }
            }
            """;

    private static final String MOCKS = """
            class Spied {
                @MockAllOf(type = Money.class) MockGroup money;
                @MockAllOf(type = Integer.class, name = "parseInt") MockGroup parse;
                @MockAllOf(type = MethodHandles.class, name = "lookup") MockGroup lookup;
                @MockAllOf(type = java.lang.reflect.Field.class, name = "get") MockGroup get;
                @MockAllOf(type = Never.class) MockGroup never;
                @Test void test() throws Exception {
                    Arrays.asList(money, parse, lookup, get).forEach(MockGroup::willCallReal);
                    Program.run();
                    money.method("divide").expectCalls(1);
                    lookup.method("lookup").expectCalls(1);
                }
                @MockAllOf(type = Money.class, name = "<init>") MockGroup unusedConstructors;
                @BeforeEach void spy() { unusedConstructors.willCallReal(); }
            }
            class Elsewhere { @MockAllOf(type = Lazy.class, name = "<init>") MockGroup lazy; }
            """;

    /** Returns a JVM that denies reflection into the JDK. JDK 11 would allow it, with a warning that names the folder. */
    private static Jvm withClosedJdk(Path folder) {
        Jvm jvm = new Jvm(folder);
        return JRE.JAVA_11.isCurrentVersion() ? jvm.options("--illegal-access=deny") : jvm;
    }

    @Test
    void weavingChangesNothingElse(@TempDir Path plainFolder, @TempDir Path wovenFolder) {
        String plain = withClosedJdk(plainFolder).compile("Program", PROGRAM).run("Program");
        Jvm woven = withClosedJdk(wovenFolder).compile("Program", PROGRAM + MOCKS);

        assertThat(plain).containsSubsequence("/ by zero 10", "Lazy initialises", "argument", "passed=1 failed=0");
        assertThat(woven.run("Program")).isEqualTo(plain);
        assertThat(woven.run("Spied")).isEqualTo(plain);
    }

    static class Explosive {
        static {
            if (Boolean.parseBoolean("true")) {
                throw new IllegalStateException("initialised");
            }
        }

        Explosive(int argument) {}
    }

    @Test
    void aMockedNewDoesNotInitialiseItsClass(
            @MockMethodOf(type = Explosive.class, name = "<init>") MockMethod constructor) {
        constructor.willThrow(new IOException("mock"));

        assertThatThrownBy(() -> new Explosive(1)).hasMessage("mock");
    }
}
