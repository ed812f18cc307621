package net.sf.surrogate.it.junit4;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.acme.jobs.NightlyJob;
import com.acme.shop.PriceScreen;
import com.acme.shop.Screen;
import java.time.Duration;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockTime;
import net.sf.surrogate.junit5.SuppressConstructor;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.experimental.ParallelComputer;
import org.junit.jupiter.api.Test;
import org.junit.runner.Computer;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;

/** The clock, suppressed constructors and static final fields under JUnit 4's rule. */
public class RuleSubstitutesTest {
    @SuppressConstructor(Screen.class)
    public static class OnTheClass {
        @Rule
        public final SurrogateRule surrogate = new SurrogateRule();

        @MockTime("2024-02-29T10:00:00Z")
        MockClock clock;

        @MockMethodOf(typeName = "com.acme.jobs.NightlyJob", name = "runId")
        MockMethod runId;

        @org.junit.Test(timeout = 60_000)
        public void changesAllThree() {
            Whitebox.setInternalState(PriceScreen.class, "CURRENCY", "EUR");
            clock.advance(Duration.ofDays(1));

            assertThat(new PriceScreen("Total").show(1)).isEqualTo("Total: 1 EUR");
            assertThat(NightlyJob.reportName()).isEqualTo("report-2024-03-01.csv");
        }

        @org.junit.Test
        public void startsAfresh() {
            assertThat(new PriceScreen("Total").show(1)).isEqualTo("Total: 1 USD");
            assertThat(NightlyJob.reportName()).isEqualTo("report-2024-02-29.csv");
            assertThat(NightlyJob.runId()).isNull();
        }
    }

    public static class WithAClassRule {
        @ClassRule
        @Rule
        public static final SurrogateRule SURROGATE = new SurrogateRule();

        @MockTime("2024-02-29T10:00:00Z")
        static MockClock clock;

        @BeforeClass
        public static void setUp() {
            Whitebox.setInternalState(PriceScreen.class, "CURRENCY", "NOK");
        }

        @org.junit.Test
        @SuppressConstructor(Screen.class)
        public void suppresses() {
            assertThat(new PriceScreen("Total").show(1)).isEqualTo("Total: 1 NOK");
        }

        @org.junit.Test
        public void constructs() {
            assertThatThrownBy(() -> new PriceScreen("Total")).hasMessageStartingWith("No display");
            assertThat(NightlyJob.reportName()).isEqualTo("report-2024-02-29.csv");
        }
    }

    private static void assertPassesAndLeavesNothing(Computer computer, Class<?> fixture) {
        Result result = JUnitCore.runClasses(computer, fixture);

        assertThat(result.getFailures()).extracting(Failure::getTrace).isEmpty();
        assertThat(result.getRunCount()).isEqualTo(2);
        assertThat(PriceScreen.price(1)).isEqualTo("1 USD");
        assertThat(NightlyJob.reportName()).isGreaterThan("report-2025");
        assertThatThrownBy(() -> new PriceScreen("Total")).hasMessageStartingWith("No display");
    }

    @Test
    void belongToEachTest() {
        assertPassesAndLeavesNothing(Computer.serial(), OnTheClass.class);
        assertPassesAndLeavesNothing(ParallelComputer.methods(), OnTheClass.class);
    }

    @Test
    void belongToTheClassUnderAClassRule() {
        assertPassesAndLeavesNothing(Computer.serial(), WithAClassRule.class);
    }
}
