package com.acme.shop;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

@Surrogate
class ConstructorsTest {
    private static final Point DOOR = new Point(0, 0);
    private static final Point SHELF = new Point(5, 5);

    // @start region="constructor"
    @Test
    void replacesNew(@MockMethodOf(type = Point.class, name = "<init>") MockMethod newPoint) {
        newPoint.willReturn(DOOR);
        newPoint.given(0, 1).willReturn(SHELF);

        assertThat(SHELF.above()).isSameAs(DOOR);
        assertThat(DOOR.above()).isSameAs(SHELF);
    }
    // @end

    // @start region="final-class"
    @Test
    void usesAFinalClassWhoseConstructorThrows(
            @MockMethodOf(type = Terminal.class, name = "<init>") MockMethod newTerminal,
            @MockAllOf(type = Terminal.class) MockGroup terminal) {
        terminal.method("charge").given(1_500).willReturn("approved");

        assertThat(new Checkout().pay(1_000)).isEqualTo("Paid: approved");
        assertThat(newTerminal).wasCalledWith("COM1");
    }
    // @end
}
