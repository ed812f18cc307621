package com.acme;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ObjectStreamClass;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Paths;
import java.util.Random;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Test;

@Surrogate
class SessionTest {
    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    @SurrogateMock
    Random dice = new Random() {
        @Override
        public int nextInt() {
            return 4;
        }
    };

    @Test
    void aJdkCallIsMockedAndTheAuditIsStubbedByDefault() {
        clock.willReturn(42).expectCalls(1);
        assertThat(new Session().open()).isEqualTo(42);
    }

    @Test
    void aTestOverridesTheDefaultStub(@MockMethodOf(type = Audit.class, name = "logEvent") MockMethod log) {
        log.given("open").willThrow(new IllegalStateException("overridden"));
        assertThatThrownBy(() -> new Session().open()).hasMessage("overridden");
    }

    @Test
    void aPrivateMethodIsSpiedOn(@MockMethodOf(type = Session.class, name = "user") MockMethod user) {
        user.willAnswer(call -> call.callReal() + " else");
        assertThat(new Session().greeting()).isEqualTo("Hello, nobody else");
    }

    @Test
    void aWrittenCallWorksWithinThePointcutAndIsRefusedOutside() {
        whenCalled(() -> System.currentTimeMillis()).willReturn(7L);
        assertThat(new Session().open()).isEqualTo(7);

        assertThatThrownBy(() -> whenCalled(() -> System.nanoTime()))
                .hasMessageContainingAll("its pointcut does not pick that member out", "java.lang.System.nanoTime()");
    }

    @Test
    void whiteboxGetsTheMockAtEachCall() {
        clock.willReturn(7L).expectCalls(1_000);

        for (int call = 0; call < 1_000; call++) {
            assertThat(Whitebox.<Long>invokeMethod(System.class, "currentTimeMillis"))
                    .isEqualTo(7);
        }
    }

    @Test
    void aMockObjectStandsIn() {
        assertThat(new Session().token()).isEqualTo(4);
    }

    @Test
    void theSerialVersionIsThatOfTheShippedClass() throws Exception {
        try (URLClassLoader shipped = new URLClassLoader(
                new URL[] {Paths.get("target/classes").toUri().toURL()}, null)) {
            assertThat(ObjectStreamClass.lookup(Session.class).getSerialVersionUID())
                    .isEqualTo(ObjectStreamClass.lookup(shipped.loadClass("com.acme.Session"))
                            .getSerialVersionUID());
        }
    }

    @Test
    void methodReferencesAndTheTestsOwnCallsStayReal() {
        assertThat(new Session().clock().getAsLong()).isPositive();
        assertThat(System.currentTimeMillis()).isPositive();
        assertThat(clock.calls()).isEmpty();
    }
}
