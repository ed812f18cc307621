package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ClassicTest {
    private final SurrogateManager manager = SurrogateManager.getInstance();

    @AfterEach
    void dropTheMocks() {
        manager.reset();
    }

    @Test
    void aMockMethod() throws Exception {
        manager.addMockMethod(new MockMethod(Session.class, "user")).addReturnValue("Ada");
        assertThat(new Session().greeting()).isEqualTo("Hello, Ada");
    }

    @Test
    void aMockObject() {
        int expected = new Random(1).nextInt();
        manager.addMock(new Random(1));
        assertThat(new Session().token()).isEqualTo(expected);
    }
}
