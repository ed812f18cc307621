package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

/** Shares the JVM with the application, whose loader has its own copy of the classes. */
class PlainTest {
    @Test
    void theDeskIsMocked(@MockMethodOf(type = Tickets.class, name = "desk") MockMethod desk) {
        desk.willReturn("plain").expectCalls(1);

        assertThat(new Tickets().next()).startsWith("plain-");
    }
}
