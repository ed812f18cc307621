package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

class AccountTest {
    @Test
    void aGeneratedGetter(@MockMethodOf(type = Account.class, name = "getOwner") MockMethod owner) {
        owner.willReturn("Ada");
        assertThat(Account.builder().build().toString()).contains("owner=Ada");
    }

    @Test
    void aGeneratedConstructor(
            @MockMethodOf(type = Account.class, name = "<init>") MockMethod newAccount,
            @MockMethodOf(type = System.class, name = "currentTimeMillis") MockMethod clock) {
        clock.willReturn(8);
        assertThat(Account.builder().owner("Ada").build().getOwner()).isNull();
        assertThat(newAccount).wasCalledWith("Ada", 8);
    }

    @Test
    void aRewrittenBody(@MockMethodOf(type = Files.class, name = "newInputStream") MockMethod open) {
        open.willReturn(new ByteArrayInputStream(new byte[] {6}));
        assertThat(Account.builder().owner("Ada").build().firstByte()).isEqualTo(6);
    }
}
