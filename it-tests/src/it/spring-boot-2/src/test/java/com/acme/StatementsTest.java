package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.util.Random;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.junit5.MockMethodOf;
import org.aspectj.bridge.Version;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class StatementsTest {
    @Autowired
    Bank.Statements statements;

    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    @Test
    void theVersionsAreThoseThatSpringBootManages() {
        assertThat(Version.getText()).isEqualTo("1.9.7");
        assertThat(Test.class.getPackage().getImplementationVersion()).isEqualTo("5.8.2");
    }

    @Test
    void aProxiedBeanSeesTheMocks(@MockMethodOf(type = Bank.Statements.class, name = "branch") MockMethod branch) {
        clock.willReturn(5).expectCalls(1);
        branch.willAnswer(call -> "not " + call.callReal());

        assertThat(statements.header()).isEqualTo("NOT HEAD OFFICE AT 5");
        assertThat(branch).wasCalledTimes(1);
    }

    @Test
    void aHandWrittenPointcutIsWoven() {
        int expected = new Random(1).nextInt();
        SurrogateManager.getInstance().addMock(new Random(1));

        assertThat(statements.pin()).isEqualTo(expected);
    }
}
