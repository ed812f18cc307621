package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;

class WovenClassTest {
    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    @MockMethodOf(type = Printer.class, name = "paper")
    MockMethod paper;

    @Test
    void aSpyRunsTheWovenCode() {
        Printer spy = spy(new Printer());
        clock.willReturn(9);
        paper.willReturn("A3");

        assertThat(spy.print("memo")).isEqualTo("memo at 9 on A3");
        verify(spy).print("memo");
        assertThat(paper).wasCalledTimes(1);
    }

    @Test
    void aSpyIsStubbedAndVerifiedOnceSurrogatesMockIsGone() {
        SurrogateManager.getInstance().removeMockMethod(paper);
        Printer spy = spy(new Printer());
        doReturn("letter").doCallRealMethod().when(spy).paper();

        assertThat(spy.print("a") + ", " + spy.print("b")).isEqualTo("a at 0 on letter, b at 0 on A4");
        verify(spy, times(2)).paper();
    }

    @Test
    void mockStaticComesAndGoes(@MockMethodOf(type = Printer.class, name = "model") MockMethod model) {
        model.willReturn("Surrogate's");
        try (MockedStatic<Printer> statics = mockStatic(Printer.class)) {
            statics.when(() -> Printer.printWithANewOne("memo")).thenReturn("Mockito's");
            assertThat(Printer.printWithANewOne("memo")).isEqualTo("Mockito's");
        }
        assertThat(Printer.model()).isEqualTo("Surrogate's");
    }
}
