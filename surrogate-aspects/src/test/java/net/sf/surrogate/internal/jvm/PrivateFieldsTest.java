package net.sf.surrogate.internal.jvm;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class PrivateFieldsTest {
    static class Till {
        final Object drawer = new Object();
    }

    record Coin(int cents) {}

    /** A field that was not opened stands in for a JVM that denies setting final fields. */
    @Test
    void theErrorForAFinalFieldNamesTheJvmsFlagWhereThatHelps() {
        assertThatIllegalStateException()
                .isThrownBy(() -> PrivateFields.write(Till.class.getDeclaredField("drawer"), new Till(), ""))
                .withMessageEndingWith("start the test JVM with --enable-final-field-mutation=ALL-UNNAMED.");
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_17)
    void butNotForAFieldOfARecord() {
        assertThatIllegalStateException()
                .isThrownBy(() -> PrivateFields.write(Coin.class.getDeclaredField("cents"), new Coin(1), 2))
                .withMessageEndingWith("Make it non-final.");
    }
}
