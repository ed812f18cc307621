package net.sf.surrogate.it.classic;

import static net.sf.surrogate.core.Args.anyArg;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

@Surrogate
class MockMethodTest {
    private final SurrogateManager manager = SurrogateManager.getInstance();

    static class Base {
        private String secret() {
            return "real";
        }

        String reveal() {
            return secret();
        }

        Object covariant() {
            return "real";
        }
    }

    static class Derived extends Base {
        final String origin;

        Derived(String origin) {
            this.origin = origin;
        }

        @Override
        String covariant() {
            return "real";
        }
    }

    interface Empties {
        int number();

        boolean flag();

        char letter();

        Long boxed();

        String text();

        Optional<String> optional();

        List<String> list();

        Set<String> set();

        Map<String, String> map();

        @SuppressWarnings("NonApiType")
        TreeSet<String> sorted();

        Stream<String> stream();
    }

    @Test
    void returnsQueuedValuesAndRepeatsTheLast() throws Exception {
        MockMethod name = manager.addMockMethod(new MockMethod(Legacy.class, "name"));
        name.addReturnValue("a");
        name.addReturnValue("b");

        assertThat(Arrays.asList(Legacy.name(), Legacy.name(), Legacy.name())).containsExactly("a", "b", "b");
        name.addReturnValue("c");
        assertThat(Legacy.name()).isEqualTo("c");
    }

    @Test
    void throwsQueuedThrowablesEvenUndeclaredOnes() throws Exception {
        MockMethod name = manager.addMockMethod(new MockMethod(Legacy.class, "name"));
        IOException failure = new IOException();
        name.addThrowableReturnValue(failure);
        name.addReturnValue("after");

        assertThatThrownBy(Legacy::name).isSameAs(failure);
        assertThat(Legacy.name()).isEqualTo("after");
    }

    @Test
    void mocksOneOverloadOnly() throws Exception {
        manager.addMockMethod(new MockMethod(Legacy.class, "pick", new Class<?>[] {Integer.TYPE}))
                .addReturnValue("mock");

        assertThat(Legacy.pick(1)).isEqualTo("mock");
        assertThat(Legacy.pick("a")).isEqualTo("real text a");
    }

    @Test
    void mocksAConstructorWithAValueOrABlankInstance() throws Exception {
        Derived prepared = new Derived("prepared");
        MockMethod constructor = manager.addMockMethod(new MockMethod(Derived.class, new Class<?>[] {String.class}));

        assertThat(new Derived("ignored").origin).isNull();
        constructor.addReturnValue(prepared);
        assertThat(new Derived("ignored")).isSameAs(prepared);
    }

    @Test
    void findsPrivateInheritedMethodsAndSkipsBridges() throws Exception {
        manager.addMockMethod(new MockMethod(Derived.class, "secret")).addReturnValue("mock");
        manager.addMockMethod(new MockMethod(Derived.class, "covariant")).addReturnValue("mock");
        Base derived = new Derived("");

        assertThat(Arrays.asList(derived.reveal(), derived.covariant())).containsOnly("mock");
        assertThat(Arrays.asList(new Base().reveal(), new Base().covariant())).containsOnly("real");
    }

    @Test
    void refusesWhatItCannotFind() {
        assertThatThrownBy(() -> new MockMethod(Legacy.class, "gret"))
                .isInstanceOf(NoSuchMethodException.class)
                .hasMessageEndingWith("has no method named \"gret\". Did you mean \"greet\"?");
        assertThatThrownBy(() -> new MockMethod(Legacy.class, "pick", long.class))
                .isInstanceOf(NoSuchMethodException.class)
                .hasMessageStartingWith("Legacy has no pick(long). Choose one:");
        assertThatThrownBy(() -> new MockMethod(Derived.class, int.class)).isInstanceOf(NoSuchMethodException.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new MockMethod(Legacy.class, "pick"))
                .withMessage("""
                        Legacy.pick is overloaded. Choose one:
                          new MockMethod(Legacy.class, "pick", new Class<?>[] {String.class})
                          new MockMethod(Legacy.class, "pick", new Class<?>[] {int.class})""");
    }

    @Test
    void refusesAValueForAVoidMethodAndAWrongNumberOfArguments() throws Exception {
        MockMethod log = manager.addMockMethod(new MockMethod(Legacy.class, "log"));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> log.addReturnValue("x"))
                .withMessageStartingWith("Legacy.log(String) is void");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> log.addExpectedParameters(new Object[] {"a", "b"}))
                .withMessageStartingWith("Legacy.log(String) takes 1 argument, but got 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> log.execute(new Object[0]))
                .withMessageStartingWith("Legacy.log(String) takes 1 argument, but got 0");
    }

    @Test
    void checksExpectedParametersInTurnAndNoLaterCalls() throws Exception {
        MockMethod greet = manager.addMockMethod(new MockMethod(Legacy.class, "greet"));
        greet.addExpectedParameters("Ada", 1);
        greet.addExpectedParameters(anyArg(), 2);

        Legacy.greet("Ada", 1);
        Legacy.greet("Bob", 2);
        Legacy.greet("unchecked", 3);
        assertThatCode(greet::verify).doesNotThrowAnyException();

        greet.addExpectedParameters("Ada", 4);
        Throwable mismatch = catchThrowable(() -> Legacy.greet("Ada", 5));
        assertThat(mismatch).isInstanceOf(AssertionFailedError.class);
        assertThatThrownBy(greet::verify).isSameAs(mismatch);
        assertThatThrownBy(greet::verify).isSameAs(mismatch);
        greet.reset();
        assertThatCode(greet::verify).doesNotThrowAnyException();
    }

    @Test
    void verifiesTheLastCountThatWasSet() throws Exception {
        MockMethod name = manager.addMockMethod(new MockMethod(Legacy.class, "name"));
        name.setExpectedCalls(5);
        name.setExpectedCalls(1);

        assertThatThrownBy(name::verify).hasMessageStartingWith("Legacy.name() was called 0 times; expected 1 time.");
        Legacy.name();
        assertThatCode(name::verify).doesNotThrowAnyException();
        assertThatThrownBy(Legacy::name).hasMessageStartingWith("Legacy.name() was called 2 times; expected 1 time.");
        name.reset();
    }

    @Test
    void resetForgetsOutcomesAndCallsAndKeepsTheMockLive() throws Exception {
        MockMethod name = manager.addMockMethod(new MockMethod(Legacy.class, "name"));
        name.addReturnValue("a");
        Legacy.name();

        name.reset();

        assertThat(name.calls()).isEmpty();
        assertThat(Legacy.name()).isNull();
    }

    @Test
    void executeRunsTheMockWithoutWeaving() throws Throwable {
        MockMethod greet = manager.addMockMethod(new MockMethod(Legacy.class, "greet"));
        greet.addReturnValue("mock");

        assertThat(greet.execute(new Object[] {"Ada", 1})).isEqualTo("mock");
        assertThat(greet).wasCalledWith("Ada", 1);
    }

    @Test
    void executeHasNoReceiverAndNoRealCode() throws Exception {
        MockMethod id = manager.addMockMethod(new MockMethod(Legacy.class, "id"));
        id.willCallReal();
        assertThatIllegalStateException()
                .isThrownBy(() -> id.execute(null))
                .withMessageStartingWith("callReal has no real code to run for Legacy.id()");

        id.on(new Legacy()).willReturn("mock");
        assertThatIllegalStateException()
                .isThrownBy(() -> id.execute(null))
                .withMessageStartingWith("on(..) cannot be used for Legacy.id()");
        assertThatIllegalStateException().isThrownBy(id::verify);
        id.reset();
    }

    @Test
    void aSubclassMayOverrideExecute(@MockMethodOf(type = Legacy.class, name = "name") MockMethod unrelated)
            throws Exception {
        manager.addMockMethod(new MockMethod(Legacy.class, "greet") {
            @Override
            public Object execute(Object[] args) throws Throwable {
                return args[0] + " and " + super.execute(args);
            }
        });

        assertThat(Legacy.greet("Ada", 1)).isEqualTo("Ada and null");
        assertThat(unrelated).wasNeverCalled();
    }

    @Test
    void printsAsItsReflectedMember() throws Exception {
        assertThat(new MockMethod(System.class, "currentTimeMillis").toString())
                .isEqualTo("public static native long java.lang.System.currentTimeMillis()");
    }

    @Test
    void withoutAnOutcomeReturnsSomethingEmpty(@MockAllOf(type = Empties.class) MockGroup all) {
        Empties empties = (Empties) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Empties.class}, (proxy, method, args) -> "real");

        assertThat(empties.number()).isZero();
        assertThat(empties.flag()).isFalse();
        assertThat(empties.letter()).isEqualTo('\0');
        assertThat(empties.boxed()).isZero();
        assertThat(empties.text()).isNull();
        assertThat(empties.optional()).isEmpty();
        assertThat(empties.list().add("mutable")).isTrue();
        assertThat(empties.list()).isEmpty();
        assertThat(empties.set()).isEmpty();
        assertThat(empties.map()).isEmpty();
        assertThat(empties.sorted()).isEmpty();
        assertThat(empties.stream()).isEmpty();
        assertThat(all.method("list")).wasCalledTimes(2);
    }
}
