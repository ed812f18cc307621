package com.acme;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SuppressConstructor;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.testng.SurrogateListener;
import org.testng.IRetryAnalyzer;
import org.testng.ITestResult;
import org.testng.SkipException;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Listeners;
import org.testng.annotations.Test;

/** A test's life in a sequential run. The fixtures are not public, or TestNG would run them by itself. */
public class LifeTest {
    private static final String UNMET = "Fines.office() was called 0 times; expected 1 time.";
    private static final List<String> SEEN = new ArrayList<>();

    @BeforeMethod
    public void forget() {
        SEEN.clear();
    }

    abstract static class WithField {
        @MockMethodOf(type = Fines.class, name = "office")
        MockMethod office;
    }

    abstract static class WithSetUp extends WithField {
        @BeforeMethod
        public void stub() {
            assertThat(office).wasNeverCalled();
            office.willReturn("first", "second");
        }

        @AfterMethod
        public void look() {
            SEEN.add(Fines.office());
        }
    }

    @Listeners(SurrogateListener.class)
    static class Repeated extends WithSetUp {
        @DataProvider
        public Object[][] rows() {
            return new Object[][] {{1}, {2}};
        }

        @Test(dataProvider = "rows", invocationCount = 2)
        public void perRow(int row) {
            office.expectCalls(1);
            assertThat(Fines.office()).isEqualTo("first");
        }

        @Test(timeOut = 60_000)
        public void onAnyThread() {
            assertThat(CompletableFuture.supplyAsync(Fines::office).join()).isEqualTo("first");
        }
    }

    @Test
    public void eachInvocationHasFreshMocksFromItsSetUpToItsTearDown() {
        assertThat(Outcomes.of(Repeated.class)).hasSize(5).containsOnly("passed");
        assertThat(SEEN).hasSize(5).containsOnly("second");
    }

    public static class Once implements IRetryAnalyzer {
        private boolean retried;

        @Override
        public boolean retry(ITestResult result) {
            boolean again = !retried;
            retried = true;
            return again;
        }
    }

    static class Verified extends WithSetUp {
        private int attempts;

        @Test(priority = 1, expectedExceptions = Throwable.class)
        public void throwsWhatItShould() {
            office.expectCalls(1);
            throw new IllegalStateException();
        }

        @Test(priority = 2)
        public void failsByItself() {
            office.expectCalls(1);
            throw new IllegalStateException("own");
        }

        @Test(priority = 3)
        public void skipsItself() {
            office.expectCalls(1);
            throw new SkipException("own");
        }

        @Test(priority = 4, retryAnalyzer = Once.class)
        public void passesTheSecondTime() {
            office.expectAtLeast(1 - attempts++);
        }

        @Test(priority = 5)
        @Surrogate(strict = true)
        public void leavesItsStubUnused() {}
    }

    @Test
    public void aFailedVerificationFailsThatTestAndNoOther() {
        assertThat(Outcomes.of(Verified.class))
                .containsExactly(
                        UNMET,
                        "own",
                        "skipped",
                        "skipped",
                        "passed",
                        "Strict mode: the stub of Fines.office() was never used. Remove it, or correct it.");
    }

    static class Misspelt {
        @MockMethodOf(type = Fines.class, name = "ofice")
        MockMethod office;

        @BeforeClass
        public void ofClass() {
            SEEN.add("ran");
        }

        @BeforeMethod
        public void ofMethod() {
            SEEN.add("ran");
        }

        @Test(invocationCount = 2, expectedExceptions = IllegalArgumentException.class)
        public void test() {
            SEEN.add("ran");
        }
    }

    @Test
    public void aBadDeclarationFailsEachTestAndRunsNothing() {
        assertThat(Outcomes.of(Misspelt.class)).hasSize(2).allMatch(line -> line.contains("Did you mean"));
        assertThat(SEEN).isEmpty();
    }

    abstract static class WithStaticField {
        @MockMethodOf(type = Fines.class, name = "office")
        static MockMethod office;

        final String own = UUID.randomUUID().toString();

        @BeforeClass
        public void stub() {
            office.willReturn(own);
        }

        void check() {
            assertThat(Fines.office()).isEqualTo(own);
            assertThat(office).wasCalledTimes(1);
            office.willReturn("left over");
        }

        @AfterClass
        public void look() {
            SEEN.add(Fines.office().equals(own) ? "own" : "other");
        }
    }

    static class Outer extends WithStaticField {
        @Test(priority = 1)
        public void first() {
            check();
        }

        @Test(priority = 4)
        public void last() {
            check();
        }
    }

    static class Middle extends WithStaticField {
        @Test(priority = 2)
        public void test() {
            check();
        }
    }

    static class Plain {
        @Test(priority = 3)
        public void test() {
            assertThat(Fines.office()).isEqualTo("real");
        }
    }

    @Test
    public void staticMocksStayWithTheirClassAndInstanceWhenTheirTestsAreMixed() {
        assertThat(Outcomes.of(Outer.class, Middle.class, Plain.class))
                .hasSize(4)
                .containsOnly("passed");
        assertThat(Outcomes.of(Factories.OfOuter.class)).hasSize(4).containsOnly("passed");
        assertThat(SEEN).hasSize(4).containsOnly("own");
    }

    @Surrogate
    static class StubsInAProvider {
        @DataProvider
        public Object[][] rows() {
            whenCalled(Fines::office).willReturn("of the provider");
            return new Object[][] {{Fines.office()}};
        }

        @Test(dataProvider = "rows")
        public void first(String row) {
            SEEN.add(row);
            SEEN.add(Fines.office());
        }

        @Test(priority = 1)
        public void later() {
            SEEN.add(Fines.office());
        }
    }

    @Test
    public void aDataProvidersStubsEndWithIt() {
        assertThat(Outcomes.of(StubsInAProvider.class)).containsExactly("passed", "passed");
        assertThat(SEEN).containsExactly("of the provider", "real", "real");
    }

    static class FailedInSetUp {
        @MockMethodOf(type = Fines.class, name = "office")
        static MockMethod office;

        @BeforeClass
        public void swallow() {
            office.expectNoCalls();
            assertThatThrownBy(Fines::office).isInstanceOf(AssertionError.class);
        }

        @Test
        public void test() {}
    }

    @Test
    public void aSwallowedFailureInTheClassesSetUpFailsThat() {
        assertThat(Outcomes.of(FailedInSetUp.class))
                .containsExactly("Fines.office() was called 1 time; expected no calls.", "skipped");
    }

    static class OnAMethod {
        @Test
        @SuppressConstructor(Till.class)
        public void annotated() {
            assertThat(new Till().open).isFalse();
        }

        @Test
        public void leftAlone() {
            assertThatThrownBy(() -> whenCalled(Fines::office)).hasMessageContaining("No test that uses Surrogate");
        }
    }

    static class Till {
        boolean open = true;
    }

    @Test
    public void anAnnotationOnAMethodIsForThatTestAlone() {
        assertThat(Outcomes.of(OnAMethod.class)).containsExactly("passed", "passed");
    }
}
