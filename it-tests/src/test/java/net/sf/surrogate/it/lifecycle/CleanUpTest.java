package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.IOException;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.it.kit.Run.Driver;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateExtension;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a test ends, the next one finds real code and working mocks. */
class CleanUpTest {

    @Surrogate
    static class Stubbing {
        Stubbing() throws NoSuchMethodException {
            SurrogateManager.getInstance().addMockMethod(new MockMethod(Legacy.class, "name"));
        }

        @Test
        void test(@MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {
            body(id);
        }

        void body(MockMethod id) {}
    }

    static class InConstructor extends Stubbing {
        InConstructor() throws Exception {
            throw new IOException();
        }
    }

    static class InBeforeEach extends Stubbing {
        InBeforeEach() throws Exception {}

        @BeforeEach
        void fail() throws IOException {
            throw new IOException();
        }
    }

    static class InAfterEach extends Stubbing {
        InAfterEach() throws Exception {}

        @AfterEach
        void fail() throws IOException {
            throw new IOException();
        }
    }

    static class Aborted extends Stubbing {
        Aborted() throws Exception {}

        @Override
        void body(MockMethod id) {
            Assumptions.abort();
        }
    }

    static class Skipped extends Stubbing {
        Skipped() throws Exception {}

        @Test
        @Disabled("the constructor runs, and no callback follows")
        @Override
        void test(@MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {}
    }

    /** JUnit meets this extension only after the constructor has run. */
    static class SkippedUnseen {
        @RegisterExtension
        final SurrogateExtension surrogate = new SurrogateExtension();

        SkippedUnseen() throws Exception {
            SurrogateManager.getInstance().addMockMethod(new MockMethod(Legacy.class, "name"));
        }

        @Test
        @Disabled("the constructor runs, and no callback follows")
        void test() {}
    }

    static class Overflowing extends Stubbing {
        Overflowing() throws Exception {}

        @Override
        void body(MockMethod id) {
            id.willAnswer(call -> descend(0));
            new Legacy().id();
        }

        private static int descend(int depth) {
            return Legacy.name() == null ? descend(depth + 1) + 1 : depth;
        }
    }

    static class Next {
        @Test
        void test(@MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {
            id.willReturn("mock");
            assertThat(new Legacy().id()).isEqualTo("mock");
            assertThat(Legacy.name()).isEqualTo("real");
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                InConstructor.class,
                InBeforeEach.class,
                InAfterEach.class,
                Aborted.class,
                Skipped.class,
                SkippedUnseen.class,
                Overflowing.class
            })
    void leavesNothingBehind(Class<?> fixture) {
        assertThat(Run.of(fixture).passed()).isZero();
        assertThat(Driver.LAUNCHER.run(fixture).passed()).isZero();

        assertThat(Legacy.name()).isEqualTo("real");
        assertThat(new Legacy().id()).isEqualTo("real id");
        Run.of(Next.class).assertPasses(1);
    }
}
