package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.time.Duration;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.junit4.SpringRunner;

@RunWith(SpringRunner.class)
@ContextConfiguration(classes = Library.class)
public class SpringRunnerTest {
    // @start region="class-rule"
    @ClassRule
    @Rule
    public static final SurrogateRule SURROGATE = new SurrogateRule();

    @MockMethodOf(type = Fines.class, name = "centsPerDay")
    static MockMethod rate;

    @BeforeClass
    public static void lowerTheRate() {
        rate.willReturn(7);
    }
    // @end

    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    @Autowired
    Library library;

    @Test
    public void theBeanWasBuiltWithTheStaticMock() {
        clock.willReturn(Duration.ofDays(2).toMillis());

        assertThat(library.fineFor(0)).isEqualTo(14);
    }
}
