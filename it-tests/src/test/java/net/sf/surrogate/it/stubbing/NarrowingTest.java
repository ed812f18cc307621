package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.anyOfType;
import static net.sf.surrogate.core.Args.matching;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Meeting;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

/** Mocks that take only some of a member's calls. */
class NarrowingTest {
    static class Animal {
        static int kinds() {
            return 7;
        }

        String sound() {
            return "real";
        }

        int legs() {
            return 4;
        }
    }

    static class Dog extends Animal {
        @Override
        String sound() {
            return super.sound() + " woof";
        }
    }

    static class Cat extends Animal {
        @Override
        String sound() {
            return "miaow";
        }
    }

    static class Bird extends Animal {
        @Override
        int legs() {
            return 2;
        }
    }

    static class Padded extends ArrayList<String> {
        private static final long serialVersionUID = 1;

        @Override
        public int size() {
            return super.size() + 1;
        }
    }

    @Test
    void exceptOverridesMocksOnlyTheTypesOwnBody(@MockMethodOf(type = Animal.class, name = "sound") MockMethod sound) {
        sound.exceptOverrides().willReturn("mock");

        assertThat(Stream.of(new Animal(), new Bird(), new Dog(), new Cat()).map(Animal::sound))
                .containsExactly("mock", "mock", "mock woof", "miaow");
        assertThat(sound).wasCalledTimes(3);

        sound.reset();
        assertThat(new Cat().sound()).isNull();
    }

    @Test
    void exceptOverridesWorksForAJdkMethod(@MockMethodOf(type = ArrayList.class, name = "size") MockMethod size) {
        size.exceptOverrides().willReturn(10);
        List<String> plain = new ArrayList<>();
        List<String> padded = new Padded();

        assertThat(new int[] {plain.size(), padded.size()}).containsExactly(10, 11);
        assertThat(size).wasCalledTimes(2);
    }

    @Test
    void exceptOverridesIsRefusedWithoutABody(
            @MockMethodOf(type = IntSupplier.class, name = "getAsInt") MockMethod get) {
        assertThatThrownBy(get::exceptOverrides)
                .hasMessageContaining("IntSupplier.getAsInt() is abstract, so only overrides of it ever run.");
    }

    @Test
    void aMatcherChoosesReceivers(@MockMethodOf(type = Animal.class, name = "legs") MockMethod legs) {
        legs.on(matching(Animal.class, animal -> animal.legs() == 2)).willReturn(20);
        legs.on(anyOfType(Dog.class)).willReturn(3).expectCalls(1);

        assertThat(Stream.of(new Bird(), new Dog(), new Cat()).map(Animal::legs))
                .containsExactly(20, 3, 4);
        assertThat(legs).wasCalledTimes(2);
        assertThatThrownBy(() -> legs.on(anyOfType(String.class)))
                .hasMessageContaining("<any String> cannot receive Animal.legs()");
    }

    static class ThrowingMatcher {
        @Test
        void test(@MockMethodOf(type = Animal.class, name = "legs") MockMethod legs) {
            legs.on(matching(Animal.class, animal -> animal.sound().charAt(9) == 'x'))
                    .willReturn(1);

            assertThatThrownBy(() -> new Cat().legs()).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void aMatcherThatThrowsFailsTheTest() {
        assertThat(Run.of(ThrowingMatcher.class).onlyFailure())
                .hasMessageContainingAll("when Animal.legs() was called on", "return false for such a receiver");
    }

    @Test
    void onlyOnLeavesStaticMethodsRealUntilTheyAreStubbed(@MockAllOf(type = Animal.class) MockGroup animals) {
        Animal chosen = new Animal();
        animals.onlyOn(chosen);

        assertThat(Animal.kinds()).isEqualTo(7);
        assertThat(animals).hadNoOtherCalls();
        assertThat(chosen.legs()).isZero();

        animals.method("kinds").willReturn(1);
        assertThat(Animal.kinds()).isEqualTo(1);
    }

    @Test
    void onlyOnLeavesAStaticMethodsOwnMockAlone(
            @MockAllOf(type = Animal.class) MockGroup animals,
            @MockMethodOf(type = Animal.class, name = "kinds") MockMethod kinds) {
        animals.onlyOn(new Animal());

        assertThat(Animal.kinds()).isZero();
    }

    static class Overlapping {
        static final Meeting ALL = new Meeting(3);

        @MockMethodOf(type = Animal.class, name = "sound")
        MockMethod sound;

        @Test
        void exceptOverrides() throws Throwable {
            sound.exceptOverrides().willReturn("mock");
            ALL.during(() -> assertThat(new Dog().sound()).isEqualTo("mock woof"));
        }

        @Test
        void onCats() throws Throwable {
            sound.on(anyOfType(Cat.class)).willReturn("purr");
            ALL.during(() -> assertThat(new Dog().sound() + new Cat().sound()).isEqualTo("real woofpurr"));
        }

        @Test
        void everyCall() throws Throwable {
            sound.willReturn("all");
            ALL.during(() -> assertThat(new Dog().sound()).isEqualTo("all"));
        }
    }

    @Test
    void eachTestOfAParallelRunNarrowsItsOwnMock() {
        Run.inParallel(Overlapping.class).assertPasses(3);
    }
}
