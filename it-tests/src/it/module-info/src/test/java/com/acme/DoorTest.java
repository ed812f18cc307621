package com.acme;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.acme.hidden.Lock;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

class DoorTest {
    @MockMethodOf(type = System.class, name = "nanoTime")
    MockMethod clock;

    @Test
    void aNamedModuleIsWoven(@MockMethodOf(type = Lock.class, name = "code") MockMethod code) {
        clock.willReturn(3);
        code.willReturn(9);

        assertThat(Door.class.getModule().getName()).isEqualTo("com.acme");
        assertThat(new Door().state()).isEqualTo("9@3");
        assertThat(System.nanoTime()).isEqualTo(3);
    }

    @Test
    void aWrittenCallIsReadInANamedModule() {
        whenCalled(() -> Lock.code()).willReturn(9);
        whenCalled(System::nanoTime).willReturn(3L);

        assertThat(new Door().state()).isEqualTo("9@3");
    }

    @Test
    void whiteboxNamesTheFlagForAPackageThatIsNotOpen() {
        assertThatThrownBy(() -> Whitebox.getInternalState(Lock.class, "secret"))
                .hasMessageContaining("--add-opens com.acme/com.acme.hidden=ALL-UNNAMED");
    }
}
