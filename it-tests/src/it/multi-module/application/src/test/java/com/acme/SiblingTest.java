package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.acme.library.Ids;
import java.util.UUID;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

class SiblingTest {
    @Test
    void aCallInTheSiblingModuleIsMocked(@MockMethodOf(type = UUID.class, name = "randomUUID") MockMethod uuid) {
        uuid.willReturn(new UUID(0, 7));

        assertThat(Ids.next()).isEqualTo("id-7");
        assertThat(Ids.class.getProtectionDomain().getCodeSource().getLocation().getPath())
                .endsWith(System.getProperty("library.from"));
    }
}
