package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

@Surrogate
class InvoiceTest {
    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    Invoice invoice = new Invoice();

    @Test
    void aStaticMethod(@MockMethodOf(type = Invoice.class, name = "nextNumber") MockMethod next) {
        next.willReturn(7);
        assertThat(Invoice.nextNumber()).isEqualTo(7);
    }

    @Test
    void aPrivateMethod(@MockMethodOf(type = Invoice.class, name = "net") MockMethod net) {
        net.willReturn(50);
        assertThat(invoice.gross()).isEqualTo(100);
    }

    @Test
    void aFinalMethod(@MockMethodOf(type = Invoice.class, name = "currency") MockMethod currency) {
        currency.willReturn("EUR");
        assertThat(invoice.currency()).isEqualTo("EUR");
    }

    @Test
    void aConstructor(@MockMethodOf(type = Invoice.class, name = "<init>") MockMethod newInvoice) {
        newInvoice.willReturn(invoice);
        assertThat(Invoice.draft()).isSameAs(invoice);
    }

    @Test
    void theClock() {
        clock.willReturn(42);
        assertThat(invoice.issuedAt()).isEqualTo(42);
    }

    @Test
    void aCallInTheTestClassItself() {
        clock.willReturn(42);
        assertThat(System.currentTimeMillis()).isEqualTo(42);
    }
}
