package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.mockStaticMethods;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import javax.tools.ToolProvider;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.Mockito;

@Surrogate
class WrittenCallMisuseTest {
    /** It fails at the line, and leaves no matcher and no mock. */
    private static void assertRefused(ThrowingCallable misuse, String... message) {
        assertThatThrownBy(misuse)
                .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class)
                .hasMessageContainingAll(message)
                .satisfies(failure ->
                        assertThat(failure.getStackTrace()[0].getFileName()).isEqualTo("WrittenCallMisuseTest.java"));
        Mockito.validateMockitoUsage();
        assertThatThrownBy(() -> assertThatCall(Legacy::greet)).hasMessageContaining("has no mock of Legacy.greet");
    }

    private static int zero() {
        return 0;
    }

    private static String anyName() {
        return anyString();
    }

    @Test
    void aLambdaThatDoesNotEndInACallRunsNothing() {
        String text = "a variable";
        for (ThrowingCallable misuse : Arrays.<ThrowingCallable>asList(
                () -> whenCalled(() -> 42),
                () -> whenCalled(() -> text),
                () -> whenCalled(() -> {}),
                () -> whenCalled(() -> Legacy.greet("Ada", 1 / zero()) + "!"),
                () -> whenCalled(() -> Legacy.factorial(1 / zero()) + 1))) {
            assertRefused(misuse, "The lambda does not end in a call", "as in () -> Rates.of(\"EUR\")");
        }
    }

    @Test
    void matchersMustBeWholeArgumentsWhosePositionsAreCertain() {
        assertRefused(
                () -> whenCalled(() -> Legacy.greet(anyName(), zero())),
                "The lambda made 1 matcher, [<any string>], and it is unclear which arguments of Legacy.greet",
                "Write eq(..) or valueMatching(..) for the others");
        assertRefused(
                () -> whenCalled(() -> Legacy.greet("Ada", anyInt() + 1)),
                "and passes only 0 to Legacy.greet. Make each matcher a whole argument");
        assertRefused(() -> whenCalled(() -> Legacy.greet("Ada", any())), "For a primitive write anyInt()");
        assertRefused(
                () -> whenCalled((Integer times) -> Legacy.greet("Ada", times + 1)),
                "A parameter of the lambda stands for any value");
    }

    @Test
    void matchersBelongInsideTheLambda() {
        assertRefused(() -> anyValue(String.class), "work only inside the lambda of whenCalled or assertThatCall");
        assertRefused(
                () -> {
                    String early = anyString();
                    whenCalled(() -> Legacy.greet(early, 1));
                },
                "A matcher of Mockito's, <any string>, was made outside the lambda");
    }

    @Test
    @SuppressWarnings("DirectInvocationOnMock")
    void theReceiverMustBeAnObjectThatCanBeReached() {
        Legacy missing = Collections.<String, Legacy>emptyMap().get("none");
        Legacy mock = Mockito.mock(Legacy.class);

        assertRefused(() -> whenCalled(() -> missing.id()), "calls Legacy.id() on null", "anyValue(Legacy.class)");
        assertRefused(() -> whenCalled(() -> mock.id()), "on a mock of Mockito's", "Use Mockito's when(..)");
        assertRefused(() -> whenCalled(() -> new int[0].clone()), "a call that cannot be mocked (int[].clone)");
    }

    @Test
    void whatTheArgumentsThrowComesOutAsItIs() {
        assertThatThrownBy(() -> whenCalled(() -> Legacy.greet(anyString(), 1 / zero())))
                .isInstanceOf(ArithmeticException.class);
        Object number = 1;
        assertThatThrownBy(() -> whenCalled(() -> Legacy.greet((String) number, 1)))
                .isInstanceOf(ClassCastException.class);

        Mockito.validateMockitoUsage();
    }

    @Test
    void anAssertionNeedsAMockThatRecordedTheCall(@MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {
        Legacy unwatched = new Legacy();
        id.on(new Legacy()).willReturn("mock");

        assertRefused(
                () -> assertThatCall(() -> Legacy.name()).wasNeverCalled(),
                "This test has no mock of Legacy.name(), so its calls were not recorded.",
                "whenCalled(..).willCallReal()");
        assertRefused(() -> assertThatCall(() -> unwatched.id()), "has no mock of Legacy.id() for this receiver");
    }

    @Test
    void aNameMustFindOneMember() {
        assertRefused(() -> mockMethod(Legacy.class, "gret"), "Did you mean \"greet\"?");
        assertRefused(
                () -> mockMethod(Legacy.class, "pick"),
                "Legacy.pick is overloaded",
                "mockMethod(Legacy.class, \"pick\", int.class)");
        assertRefused(() -> mockStaticMethods(Runnable.class), "declares no static method");
    }

    static class WithoutTheExtension {
        @Test
        void test() {
            for (ThrowingCallable use : Arrays.<ThrowingCallable>asList(
                    () -> whenCalled(() -> Legacy.greet(anyString(), 1)),
                    () -> assertThatCall(Legacy::name),
                    () -> mockMethod(Legacy.class, "name"),
                    () -> mockStaticMethods(Legacy.class))) {
                assertThatThrownBy(use).hasMessageContaining("Annotate the test class with @Surrogate");
            }
            assertThat(Legacy.name()).isEqualTo("real");
        }
    }

    @Test
    void withNeitherTheExtensionNorTheRuleTheyAreRefused(@TempDir Path folder) {
        assertThat(new Jvm(folder).with(Legacy.class).run(WithoutTheExtension.class))
                .isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "whenCalled(() -> Math.abs(1.0)).willReturn(0.5, 2.0).thenReturn(3.0) | 0",
                "whenCalled(() -> Math.abs(1.0)).willReturn(\"x\") | 1",
                "whenCalled(() -> Math.abs(1.0)).willReturn(0.5).thenReturn(\"x\") | 1",
                "whenCalled(() -> Math.abs(1.0)).willReturn(0.5, 2.0, \"x\") | 1",
                "whenCalled(() -> System.gc()).willReturn(1) | 1",
                "whenCalled(java.util.UUID::fromString).willReturn(\"x\") | 1"
            })
    void aWrongResultIsACompileError(String statement, int exitCode, @TempDir Path folder) throws IOException {
        Path source = Files.write(
                folder.resolve("Typed.java"),
                Collections.singleton("import static net.sf.surrogate.core.Mocks.*; class Typed { void stub() { "
                        + statement + "; } }"));
        ByteArrayOutputStream said = new ByteArrayOutputStream();

        int result = ToolProvider.getSystemJavaCompiler()
                .run(null, said, said, "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());

        assertThat(result).isEqualTo(exitCode);
        assertThat(said.toString("UTF-8").contains("incompatible types")
                        || said.toString("UTF-8").contains("mismatch"))
                .isEqualTo(exitCode != 0);
    }
}
