package net.sf.surrogate.it.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Test;

@Surrogate
class HandAddedTest {
    private static final SurrogateManager MANAGER = SurrogateManager.getInstance();

    @SurrogateMock
    Random dice = new Random();

    @Test
    void removingOneMockLeavesTheOthers() throws Exception {
        MockMethod name = MANAGER.addMockMethod(new MockMethod(Legacy.class, "name"));
        MANAGER.addMockMethod(new MockMethod(Legacy.class, "show"));

        MANAGER.removeMockMethod(name);
        assertThat(MANAGER.removeMock(new Object())).isNull();

        assertThat(Legacy.name()).isEqualTo("real");
        assertThat(Legacy.show(1)).isNull();
        assertThat(new Random()).isSameAs(dice);
    }

    @Test
    void removingAMockObjectLeavesTheMockMethods(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
        assertThat(MANAGER.removeMock(dice)).isSameAs(dice);

        assertThat(new Random()).isNotSameAs(dice);
        assertThat(Legacy.name()).isNull();
    }

    @Surrogate
    static class InTheConstructor {
        InTheConstructor() throws Exception {
            MockMethod removed = MANAGER.addMockMethod(new MockMethod(Legacy.class, "name"));
            removed.setExpectedCalls(1);
            MANAGER.removeMockMethod(removed);
            new MockMethod(Legacy.class, "show").addExpectedParameters(1);
        }

        @Test
        void test() {}
    }

    @Test
    void theTestAnswersForWhatItsConstructorRemovedOrNeverAdded() {
        assertThat(Run.of(InTheConstructor.class).onlyFailure())
                .hasMessageContainingAll(
                        "Legacy.name() was called 0 times", "Legacy.show(Object) was stubbed but never registered");
    }
}
