package net.sf.surrogate.it.classic;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.BufferedReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Locale;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mock objects by the classic rule, computed names and the trace, all at {@code surrogate.pointcut}. */
class PointcutSettingTest {
    private static final String POINTCUT = "-Dsurrogate.pointcut=call(java.io.*Reader.new(..))"
            + " || call(* java.lang.System.nanoTime()) || call(* *..Source.*(..)) || execution(* *..Source.*(..))";

    @TempDir
    Path folder;

    static class Source {
        static Reader open() {
            return new BufferedReader(new StringReader(""));
        }

        static int depth(int n) {
            return n == 0 ? 0 : 1 + depth(n - 1);
        }
    }

    @Surrogate
    static class AtThePointcut {
        final SurrogateManager manager = SurrogateManager.getInstance();
        final StringReader first = new StringReader("first");
        final StringReader second = new StringReader("second");

        @Test
        void theFirstAssignableObjectWins() {
            assertThat(manager.addMock(first)).isSameAs(first);
            manager.addMock(second);

            assertThat(Source.open()).isSameAs(first);
            assertThat(new StringReader("real")).isSameAs(first);
            assertThat(manager.removeMock(first)).isSameAs(first);
            assertThat(manager.removeMock(first)).isNull();
            assertThat(Source.open()).isSameAs(second);
            manager.reset();
            assertThat(Source.open()).isInstanceOf(BufferedReader.class);
        }

        @Test
        void aMockMethodWinsOverAnObject() throws Exception {
            manager.addMock(first);
            manager.addMockMethod(new MockMethod(Source.class, "open")).addReturnValue(second);

            assertThat(Source.open()).isSameAs(second);
        }

        @Test
        void aDerivedSiteIgnoresObjectsAddedByHand(@MockMethodOf(type = Legacy.class, name = "show") MockMethod show) {
            manager.removeMockMethod(show);
            manager.addMock("an object that fits String");

            assertThat(Legacy.show(1)).isEqualTo("real");
        }

        @Test
        void aComputedNameWorks() throws Exception {
            manager.addMockMethod(new MockMethod(System.class, "NANO".toLowerCase(Locale.ROOT) + "Time"))
                    .addReturnValue(7L);

            assertThat(System.nanoTime()).isEqualTo(7L);
        }

        @Test
        void aComputedNameOutsideThePointcutGetsItsGate() throws Exception {
            manager.addMockMethod(new MockMethod(Legacy.class, "ID".toLowerCase(Locale.ROOT)))
                    .addReturnValue("mock");

            assertThat(new Legacy().id()).isEqualTo("mock");
        }

        @Test
        void aCallAndItsExecutionsCountOnce(@MockMethodOf(type = Source.class, name = "depth") MockMethod depth) {
            depth.willCallReal();

            assertThat(Source.depth(2)).isEqualTo(2);
            assertThat(depth).wasCalledTimes(3);
        }

        @Test
        void aBridgeAndTheCallInItCountOnce(
                @MockMethodOf(type = StringReader.class, name = "<init>") MockMethod constructor) {
            constructor.willCallReal();

            assertThat(new StringReader("a")).isNotNull();
            assertThat(constructor).wasCalledTimes(1);
        }
    }

    @Surrogate
    static class AnnotatedObject {
        @SurrogateMock
        StringReader reader = new StringReader("fake");

        @Test
        void followsTheClassicRuleToo() {
            assertThat(Source.open()).isSameAs(reader);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void followsTheClassicRules(boolean loadedEarly) {
        Jvm jvm = new Jvm(folder).with(Legacy.class).options(POINTCUT, "-Dpreload=" + loadedEarly);

        assertThat(jvm.run(AtThePointcut.class)).isEqualToIgnoringNewLines("passed=7 failed=0");
    }

    @Test
    void anAnnotatedObjectFollowsThemToo() {
        assertThat(new Jvm(folder).with(Legacy.class).options(POINTCUT).run(AnnotatedObject.class))
                .isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    static class Traced {
        @Test
        void test() throws Exception {
            SurrogateManager manager = SurrogateManager.getInstance();
            manager.addMockMethod(new MockMethod(System.class, "currentTimeMillis"));
            manager.addMock(new StringReader(""));
            assertThat(System.currentTimeMillis()).isZero();
            assertThat(new BufferedReader(new StringReader(""))).isNotNull();
            manager.reset();
        }
    }

    @Test
    void theTraceHasTheClassicFormat() {
        String clock = "public static native long java.lang.System.currentTimeMillis()";

        assertThat(new Jvm(folder)
                        .with(Legacy.class)
                        .options(POINTCUT, "-Dsurrogate.debug= TRUE ")
                        .run(Traced.class))
                .containsSubsequence(
                        "surrogate:woven " + Traced.class.getName() + "=",
                        "java.lang.System.currentTimeMillis(), surrogate.pointcut",
                        "surrogate:added=" + clock,
                        "surrogate:added=java.io.StringReader@",
                        "surrogate:call(long java.lang.System.currentTimeMillis())=" + clock,
                        "surrogate:call(java.io.StringReader(String))=java.io.StringReader@",
                        "surrogate:call(java.io.BufferedReader(Reader))=null",
                        "surrogate:removed=" + clock,
                        "passed=1 failed=0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"call(* Foo.bar(", "call(* *(..))) || (call(* *(..))", "noSuchPointcut()"})
    void aBadPointcutIsAnError(String pointcut) {
        assertThat(new Jvm(folder)
                        .with(Legacy.class)
                        .options("-Dsurrogate.pointcut=" + pointcut)
                        .run(AnnotatedObject.class))
                .containsPattern("surrogate.pointcut (is not an AspectJ pointcut|cannot be used)")
                .contains("passed=0 failed=1");
    }
}
