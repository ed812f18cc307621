package net.sf.surrogate.it.written;

import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.ArgumentCaptor;
import org.mockito.Mockito;

/** A chain applies to the objects that the code gets from the same calls, and to no others. */
@Surrogate
@SuppressWarnings("DirectInvocationOnMock")
class ChainsTest {
    static class Shop {
        static final Shop MAIN = new Shop("main");
        static int made;

        Shop(String name) {
            made++;
        }

        static Shop main() {
            return MAIN;
        }

        static Shop find(int id) {
            return new Shop("found");
        }

        Shop branch(String town) {
            return new Shop(town);
        }

        String greet() {
            return "real";
        }
    }

    @Test
    void aNewIsNotRunAndStandsForWhatTheCodeMakesFromThatLineOn(@TempDir Path folder) throws IOException {
        String kept = Files.createFile(folder.resolve("kept")).toString();
        String other = Files.createFile(folder.resolve("other")).toString();
        Shop earlier = new Shop("a");
        int made = Shop.made;
        whenCalled(() -> new Shop("a").greet()).willReturn("stub");
        whenCalled(() -> new File(kept).delete()).willReturn(true);

        assertThat(Shop.made).isEqualTo(made);
        assertThat(Arrays.asList(earlier.greet(), new Shop("a").greet())).containsExactly("real", "stub");
        assertThat(new File(kept).delete() && new File(other).delete()).isTrue();
        assertThat(folder.toFile().list()).containsExactly("kept");
        assertThatCall(() -> new File(other).delete()).wasCalledTimes(1);
        assertThatCall(() -> new File("third").delete()).wasNeverCalled();
    }

    @Test
    void aFactoryMayGiveANewObjectEachTime() {
        whenCalled(() -> Instant.now().getEpochSecond()).willReturn(123L).expectCalls(2);

        assertThat(Instant.now().getEpochSecond() + Instant.now().getEpochSecond())
                .isEqualTo(246);
        assertThat(Instant.EPOCH.getEpochSecond()).isZero();
    }

    @Test
    void aSingletonThatTheCodeFetchedEarlierMatches() {
        Shop fetched = Shop.main();
        whenCalled(() -> Shop.main().greet()).willReturn("stub");

        assertThat(fetched.greet()).isEqualTo("stub");
        assertThatCall(() -> Shop.main().greet()).wasCalledTimes(1);
    }

    @Test
    void aLinkWithAMatcherIsNotRunAndNorAreThoseAfterIt() {
        int made = Shop.made;
        whenCalled(() -> Shop.find(anyInt()).branch("Oslo").greet()).willReturn("stub");

        assertThat(Shop.made).isEqualTo(made);
        assertThat(Shop.find(7).branch("Oslo").greet()).isEqualTo("stub");
        assertThat(Shop.find(7).branch("Rome").greet()).isEqualTo("real");
        assertThat(Shop.MAIN.branch("Oslo").greet()).isEqualTo("real");
    }

    @Test
    void aCaptorInAnEarlierLinkGetsOnlyTheCallsThatLedToTheLast() {
        ArgumentCaptor<String> town = ArgumentCaptor.forClass(String.class);
        whenCalled(() -> Shop.main().branch(anyString()).greet()).willCallReal();
        Shop oslo = Shop.main().branch("Oslo");
        Shop.main().branch("Rome");
        Shop.main().branch("Bern").greet();
        oslo.greet();

        assertThatCall(() -> Shop.main().branch(town.capture()).greet()).wasCalledTimes(2);
        assertThat(town.getAllValues()).containsExactly("Bern", "Oslo");
    }

    @Test
    void anEarlierLinkKeepsItsStubAndItsCount(@MockMethodOf(type = Shop.class, name = "find") MockMethod find) {
        Shop first = new Shop("first");
        Shop second = new Shop("second");
        find.willReturn(first, second).expectCalls(2);
        whenCalled(() -> Shop.find(1).greet()).willReturn("stub");

        assertThat(Shop.find(1)).isSameAs(first);
        assertThat(Shop.find(1).greet()).isEqualTo("stub");
    }

    @Test
    void theNextOfALinksOutcomesIsNotTakenForItsResult() {
        whenCalled(() -> Shop.find(anyInt())).willReturn(new Shop("first"), new Shop("second"));
        whenCalled(() -> Shop.find(2).greet()).willReturn("stub");

        assertThat(Arrays.asList(Shop.find(1).greet(), Shop.find(2).greet())).containsExactly("real", "stub");
        assertThatCall(() -> Shop.find(1).greet()).wasCalledTimes(1);
    }

    @Test
    void anAssertionDoesNotRunALinkThatTheCodeHasCalled() {
        whenCalled(() -> Shop.find(1).branch("Oslo").greet()).willReturn("stub");
        Shop.find(1).branch("Oslo").greet();
        int made = Shop.made;

        assertThatCall(() -> Shop.find(1).branch("Oslo").greet()).wasCalledTimes(1);
        assertThat(Shop.made).isEqualTo(made);
    }

    @Test
    void aLinkThatIsGivenALambdaIsRunAndTheChainIsOnItsResult() {
        Optional<Shop> found = Optional.of(Shop.MAIN);
        whenCalled(() -> found.orElseThrow(IllegalStateException::new).greet()).willReturn("stub");

        assertThat(Shop.MAIN.greet()).isEqualTo("stub");
    }

    @Test
    void aLinkOnAMockOfMockitosIsRunOnceUnlessItMayMakeNewObjects() {
        Shop mock = Mockito.mock(Shop.class);
        Mockito.when(mock.branch("Oslo")).thenReturn(Shop.MAIN);
        Mockito.when(mock.branch("Rome")).thenAnswer(call -> new Shop("Rome"));

        whenCalled(() -> mock.branch("Oslo").greet()).willReturn("stub");
        Mockito.verify(mock).branch("Oslo");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> whenCalled(() -> mock.branch("Rome").greet()))
                .withMessageContaining("gives a new object each time");
    }

    @Test
    void aLinkThatFailsOrGivesNullAsItIsWrittenIsStillWatched() {
        whenCalled(() -> Shop.find(1)).willThrow(new IllegalStateException());
        whenCalled(() -> Shop.find(2)).willReturn(null);
        whenCalled(() -> Shop.find(1).greet()).willReturn("one");
        whenCalled(() -> Shop.find(2).greet()).willReturn("two");

        whenCalled(Shop::find).willCallReal();

        assertThat(Shop.find(1).greet() + Shop.find(2).greet()).isEqualTo("onetwo");
    }

    @Test
    @Surrogate(strict = true)
    void strictModeDoesNotMindTheEarlierLinks() {
        whenCalled(() -> Shop.find(1)).willReturn(Shop.MAIN);
        whenCalled(() -> Shop.find(2).branch("Oslo").greet()).willReturn("stub");

        assertThat(Shop.find(1).branch("Rome")).isNotNull();
        assertThat(Shop.find(2).branch("Oslo").greet()).isEqualTo("stub");
    }

    @Surrogate
    static class Replaced {
        @SurrogateMock
        Shop shop = new Shop("replacement");

        @Test
        void test(@MockMethodOf(type = Shop.class, name = "greet") MockMethod greet) {
            new Shop("a").greet();
            assertThatCall(() -> new Shop("a").greet()).wasCalledTimes(1);

            whenCalled(() -> new Shop("a").greet()).willReturn("stub");
            assertThat(new Shop("b")).isSameAs(shop);
            assertThat(shop.greet()).isEqualTo("stub");
        }
    }

    @Test
    void aNewThatTheTestMocksGivesItsReplacement() {
        Run.of(Replaced.class).assertPasses(1);
    }

    @Test
    void aLinkThatCannotBeWatchedIsRunAndTheChainIsOnItsResult() {
        ArgumentCaptor<Shop> shown = ArgumentCaptor.forClass(Shop.class);
        Shop mock = Mockito.mock(Shop.class);
        Mockito.when(mock.branch("Oslo")).thenReturn(Shop.MAIN);
        whenCalled(() -> Legacy.show(shown.capture())).willReturn("");
        whenCalled(() -> mock.branch("Oslo").greet()).willReturn("stub");
        Legacy.show(new Shop("a"));

        assertThatCall(() -> shown.getValue().greet()).wasNeverCalled();
        shown.getValue().greet();
        assertThatCall(() -> shown.getValue().greet()).wasCalledTimes(1);
        assertThat(Shop.MAIN.greet()).isEqualTo("stub");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> whenCalled(() -> mock.branch(anyString()).greet()))
                .withMessageContainingAll(
                        "on the result of Shop.branch(String), which gives no object that is known now",
                        "cannot be watched: its receiver is a mock of Mockito's");
    }

    @Test
    void anAssertionIsRefusedIfALinkWasNotRecordedAndGivesNewObjects() {
        mockMethod(Shop.class, "greet");
        Shop.main().greet();

        assertThatCall(() -> Shop.main().greet()).wasCalledTimes(1);
        for (ThrowingCallable refused : Arrays.<ThrowingCallable>asList(
                () -> assertThatCall(() -> new Shop("a").greet()),
                () -> assertThatCall(() -> Shop.find(1).greet()))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(refused)
                    .withMessageContainingAll(
                            "which gives a new object each time",
                            "Write anyValue(Shop.class) for any receiver",
                            "were not recorded. Before the code runs, write the same lambda in whenCalled(..)");
        }
    }

    @Test
    void anAssertionThatWaitsSeesLinksThatAreCalledLater() {
        whenCalled(() -> Shop.find(1).greet()).willCallReal();
        var calls = assertThatCall(() -> Shop.find(2).greet());
        CompletableFuture<String> later =
                CompletableFuture.supplyAsync(() -> Shop.find(2).greet());

        calls.within(Duration.ofSeconds(30)).wasCalledTimes(1);
        assertThat(later.join()).isEqualTo("real");
    }

    @Test
    void aStubGoesOnMatchingPastTheKeptCalls() {
        whenCalled(() -> Shop.find(1).greet()).willReturn("stub");
        for (int call = 0; call < 100_001; call++) {
            Shop.find(2);
        }

        assertThat(Shop.find(1).greet()).isEqualTo("stub");
    }

    @Test
    void aFailureNamesTheChain() {
        whenCalled(() -> Shop.find(1).greet()).willReturn("stub");
        Shop.find(2).greet();

        assertThatThrownBy(() -> assertThatCall(() -> Shop.find(1).greet()).wasCalled())
                .hasMessageContainingAll(
                        "Shop.greet() was called 0 times with () on the result of Shop.find(int) with (1);",
                        "1. () on another receiver");
    }

    @Surrogate
    static class FromSetUp {
        static Shop madeInSetUp;

        @BeforeAll
        static void stub() {
            whenCalled(() -> new Shop("a").greet()).willReturn("stub");
            madeInSetUp = new Shop("a");
        }

        @RepeatedTest(2)
        void test() {
            assertThat(madeInSetUp.greet() + new Shop("a").greet()).isEqualTo("stubstub");
            assertThatCall(() -> new Shop("a").greet()).wasCalledTimes(2);
        }
    }

    @Test
    void aChainFromBeforeAllLastsForTheClass() {
        Run.of(FromSetUp.class).assertPasses(2);
        assertThat(new Shop("a").greet()).isEqualTo("real");
    }

    @Surrogate
    static class Apart {
        @RepeatedTest(100)
        void test() {
            String own = new Object().toString();
            whenCalled(() -> Shop.main().branch("Oslo").greet()).willReturn(own).expectCalls(1);
            assertThat(Shop.main().branch("Oslo").greet()).isEqualTo(own);
        }
    }

    @Test
    void eachTestOfAParallelRunHasItsOwn() {
        Run.inParallel(Apart.class).assertPasses(100);
    }
}
