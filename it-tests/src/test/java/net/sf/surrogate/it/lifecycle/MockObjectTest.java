package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import com.acme.shop.DeclinedException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class MockObjectTest {
    interface Store {}

    static class Service {
        static Service create() {
            return new Service();
        }

        Service copy() {
            return new Service() {};
        }
    }

    static class FakeService extends Service implements Store {}

    static class Locator {
        static Store store() {
            return new Store() {};
        }

        Service service() {
            return new Service() {};
        }

        static Object anything() {
            return "real";
        }
    }

    @Nested
    class OfAHandWrittenFake {
        @SurrogateMock
        FakeService fake = new FakeService();

        @Test
        void replacesItsSuperclassConstructorAndOwnFactories() {
            Supplier<Service> reference = Service::new;

            assertThat(Arrays.asList(new Service(), reference.get(), Service.create()))
                    .containsOnly(fake);
        }

        @Test
        void replacesNothingElseWhateverOtherTestsDeclare() {
            assertThat(Arrays.asList(fake.copy(), new FakeService(), new Locator().service(), Locator.store()))
                    .doesNotContain(fake);
        }

        @Test
        void losesToAMockMethod(@MockMethodOf(type = Service.class, name = "create") MockMethod create) {
            assertThat(Service.create()).isNull();
            assertThat(create).wasCalledTimes(1);
        }

        @Test
        void isReadAtEachUse() {
            fake = new FakeService();
            SurrogateManager.getInstance().reset();

            assertThat(new Service()).isSameAs(fake);
        }
    }

    @Nested
    class WithReturnedBy {
        @SurrogateMock(returnedBy = Locator.class)
        FakeService fake;

        @BeforeEach
        void assign() {
            fake = new FakeService();
        }

        @Test
        void replacesTheMethodsThatAreDeclaredToReturnItsTypes() {
            assertThat(Arrays.asList(Locator.store(), new Locator().service())).containsOnly(fake);
            assertThat(Locator.anything()).isEqualTo("real");
        }
    }

    @Nested
    class OfAJdkType {
        @SurrogateMock
        Random dice = new Random(1);

        @Test
        void replacesEveryConstructor() {
            assertThat(Arrays.asList(new Random(), new Random(2))).containsOnly(dice);
        }
    }

    @Nested
    class OfAMainClassWithASuperclass {
        @SurrogateMock
        DeclinedException declined = new DeclinedException("prepared");

        @Test
        void standsInForThatClassItself() {
            assertThat(new DeclinedException("other")).isSameAs(declined);
            assertThat(new IOException("other")).isNotSameAs(declined);
        }
    }
}
