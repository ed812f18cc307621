package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Java8;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** These fixtures are scanned with all other test classes, which they must not disturb. */
class BadDeclarationTest {
    abstract static class OneTest {
        @Test
        void test() {}
    }

    static class Misspelt extends OneTest {
        @MockMethodOf(type = System.class, name = "currentTimeMilis")
        MockMethod mock;
    }

    static class PointcutAsName extends OneTest {
        @MockMethodOf(type = Legacy.class, name = "*(..)) || call(* *")
        MockMethod mock;
    }

    static class Overloaded extends OneTest {
        @MockMethodOf(type = Legacy.class, name = "pick")
        MockMethod mock;
    }

    static class WrongParams extends OneTest {
        @MockMethodOf(
                type = Legacy.class,
                name = "greet",
                params = {})
        MockMethod mock;
    }

    static class WrongFieldType extends OneTest {
        @MockMethodOf(type = Legacy.class, name = "name")
        String mock;
    }

    static class FinalField extends OneTest {
        @MockMethodOf(type = Legacy.class, name = "name")
        final MockMethod mock = null;
    }

    static class TwoAnnotations extends OneTest {
        @MockMethodOf(type = Legacy.class, name = "name")
        @SurrogateMock
        MockMethod mock;
    }

    static class AbstractConstructor extends OneTest {
        @MockMethodOf(type = OneTest.class, name = MockMethodOf.CONSTRUCTOR)
        MockMethod mock;
    }

    static class ConstructorByClassName extends OneTest {
        @MockMethodOf(type = Legacy.class, name = "Legacy")
        MockMethod mock;
    }

    static class FieldAsName extends OneTest {
        @MockMethodOf(type = System.class, name = "out")
        MockMethod mock;
    }

    static class EmptyGroup extends OneTest {
        @MockAllOf(type = Legacy.class, name = "lag*")
        MockGroup mock;
    }

    static class NullObject extends OneTest {
        @SurrogateMock
        Legacy mock;
    }

    static class WrongObject extends OneTest {
        @SurrogateMock(Legacy.class)
        Object mock = 1;
    }

    static class EverydayObject extends OneTest {
        @SurrogateMock
        String mock = "";
    }

    static class NothingToReplace extends OneTest {
        @SurrogateMock
        Runnable mock = () -> {};
    }

    static class WrongFactory extends OneTest {
        @SurrogateMock(returnedBy = System.class)
        Legacy mock = new Legacy();
    }

    static class Tooling extends OneTest {
        @MockMethodOf(type = Assumptions.class, name = "abort", params = String.class)
        MockMethod mock;
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments(Misspelt.class, "no method named \"currentTimeMilis\". Did you mean \"currentTimeMillis\"?"),
                arguments(PointcutAsName.class, "has no method named \"*(..)) || call(* *\"."),
                arguments(Overloaded.class, """
                        Legacy.pick is overloaded. Choose one:
                          @MockMethodOf(type = Legacy.class, name = "pick", params = {String.class})
                          @MockMethodOf(type = Legacy.class, name = "pick", params = {int.class})"""),
                arguments(WrongParams.class, "name = \"greet\", params = {String.class, int.class})"),
                arguments(WrongFieldType.class, "Its type is String. Declare it as MockMethod"),
                arguments(FinalField.class, "Remove final and the initialiser."),
                arguments(TwoAnnotations.class, "It has 2 of Surrogate's annotations. Keep one."),
                arguments(AbstractConstructor.class, "OneTest is abstract, so no code can write new OneTest(..)."),
                arguments(ConstructorByClassName.class, "A constructor is named \"<init>\"."),
                arguments(FieldAsName.class, "That is a field, which cannot be mocked."),
                arguments(EmptyGroup.class, "declares no method that matches \"lag*\". Did you mean \"log\"?"),
                arguments(NullObject.class, "It is still null when the test starts. Assign it"),
                arguments(WrongObject.class, "Its object is of type Integer, which cannot stand in for Legacy."),
                arguments(EverydayObject.class, "One object cannot stand in for every String."),
                arguments(NothingToReplace.class, "There is nothing to replace: Runnable"),
                arguments(WrongFactory.class, "System has no method that is declared to return Legacy."),
                arguments(Tooling.class, "belongs to the JDK or the test tooling, which is never woven."));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void namesTheFieldAndTheFix(Class<?> fixture, String message) {
        assertThat(Run.of(fixture).failureOf("test"))
                .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class)
                .hasMessageContainingAll("field " + fixture.getSimpleName() + ".mock: ", message);
        assertThat(Legacy.name()).isEqualTo("real");
    }

    static class WrongParameter {
        @Test
        void test(@MockAllOf(type = Legacy.class) MockMethod mock) {}
    }

    @Test
    void namesAParameter() {
        assertThat(Run.of(WrongParameter.class).onlyFailure())
                .hasMessage("@MockAllOf parameter 1 of WrongParameter.test: Its type is MockMethod."
                        + " Declare it as MockGroup, or use @MockMethodOf.");
    }

    static class WrongValue {
        @MockMethodOf(type = System.class, name = "currentTimeMillis")
        MockMethod clock;

        @Test
        void test() {
            clock.willReturn("noon");
        }
    }

    @Test
    void namesTheFieldThatGotAValueOfTheWrongType() {
        assertThat(Run.of(WrongValue.class).onlyFailure())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("@MockMethodOf field WrongValue.clock: System.currentTimeMillis() returns long, so it"
                        + " cannot return \"noon\" (String). Give a value of type long.");
    }

    @Surrogate
    static class Unannotated {
        MockMethod mock;

        @Test
        void field() {
            mock.willReturn(1);
        }

        @Test
        void parameter(MockGroup group) {}
    }

    @Test
    void aForgottenAnnotationGetsAHint() {
        String hint = "A MockMethod gets its mock from @MockMethodOf";
        Run run = Run.of(Unannotated.class);

        assertThat(run.failures()).hasSize(2);
        assertThat(run.failureOf("parameter")).hasStackTraceContaining(hint);
        if (Java8.NAMES_NULLS) {
            assertThat(run.failureOf("field")).hasStackTraceContaining(hint);
        }
    }
}
