package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SuppressStaticInit;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class TypeNameTest {
    private static final String OUTER = "net.sf.surrogate.it.stubbing.TypeNameTest";

    private static final class Hidden {
        static String word() {
            return "real";
        }

        private static final class Deeper {
            static int depth() {
                return 2;
            }
        }
    }

    private static final class Driver {
        static final String STATE = String.valueOf("loaded");
    }

    @SuppressStaticInit(names = OUTER + ".Driver")
    static class Named {
        @MockMethodOf(typeName = OUTER + ".Hidden", name = "word")
        MockMethod word;

        @RepeatedTest(4)
        void test(@MockAllOf(typeName = OUTER + "$Hidden.Deeper") MockGroup deeper, RepetitionInfo repetition) {
            word.willReturn("mock");
            deeper.method("depth").willReturn(repetition.getCurrentRepetition());

            assertThat(Hidden.word()).isEqualTo("mock");
            assertThat(Hidden.Deeper.depth()).isEqualTo(repetition.getCurrentRepetition());
            assertThat(Driver.STATE).isNull();
        }
    }

    @Test
    void namesANestedClassWithADotOrADollarSign() {
        Run.of(Named.class).assertPasses(4);
        Run.inParallel(Named.class).assertPasses(4);
    }

    static class Misnamed {
        @Test
        void nested(@MockAllOf(typeName = OUTER + ".Hiden") MockGroup group) {}

        @Test
        void withoutPackage(@MockAllOf(typeName = "Checkout") MockGroup group) {}

        @Test
        void inALibrary(@MockAllOf(typeName = "org.apache.commons.lang3.StringUtil") MockGroup group) {}

        @Test
        void inTheJdk(@MockAllOf(typeName = "java.util.HashMap.Nod") MockGroup group) {}

        @Test
        void neither(@MockMethodOf(name = "word") MockMethod word) {}

        @Test
        void both(@MockAllOf(type = Hidden.class, typeName = OUTER) MockGroup group) {}
    }

    @SuppressStaticInit(names = "com.acme.shop.License")
    static class MisnamedInitialiser {
        @Test
        void test() {}
    }

    @Test
    void aWrongNameIsRefusedWithTheNearestOne() {
        Run run = Run.of(Misnamed.class);

        assertThat(run.failureOf("nested"))
                .hasMessageEndingWith(
                        "There is no class named \"" + OUTER + ".Hiden\". Did you mean \"" + OUTER + ".Hidden\"?");
        assertThat(run.failureOf("withoutPackage")).hasMessageEndingWith("\"com.acme.shop.Checkout\"?");
        assertThat(run.failureOf("inALibrary")).hasMessageEndingWith("\"org.apache.commons.lang3.StringUtils\"?");
        assertThat(run.failureOf("inTheJdk")).hasMessageEndingWith("\"java.util.HashMap.Node\"?");
        assertThat(run.failureOf("neither")).hasMessageEndingWith("It has neither type nor typeName. Give one.");
        assertThat(run.failureOf("both")).hasMessageEndingWith("It has both type and typeName. Give one.");
        assertThat(Run.of(MisnamedInitialiser.class).onlyFailure())
                .hasMessageContainingAll("@SuppressStaticInit on MisnamedInitialiser", "\"com.acme.shop.Licence\"?");
    }
}
