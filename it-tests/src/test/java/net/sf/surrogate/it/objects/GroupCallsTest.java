package net.sf.surrogate.it.objects;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

/** Groups with inherited methods, assertions on a group, and the order of two sets of calls. */
@Surrogate
class GroupCallsTest {
    static class Service {
        String connect() {
            return "real";
        }
    }

    static class Store extends Service {
        void save(int id) {}

        void save(String name) {}
    }

    @Test
    void anInheritedMethodIsMockedForTheTypeAlone(@MockAllOf(type = Store.class, inherited = true) MockGroup store) {
        assertThat(Arrays.asList(new Store().connect(), new Service().connect()))
                .containsExactly(null, "real");
        assertThat(store.method("connect")).wasCalledTimes(1);
    }

    @Test
    void withoutTheAttributeItsDeclarerIsNamed(@MockAllOf(type = Store.class) MockGroup store) {
        assertThatThrownBy(() -> store.method("connect"))
                .hasMessageEndingWith(
                        "which is inherited from Service. Write @MockAllOf(inherited = true), or mock it on that type.");
    }

    @Test
    void aGroupCountsAndListsAllItsCalls(@MockAllOf(type = Store.class, inherited = true) MockGroup store) {
        assertThat(store).wasNeverCalled();
        assertThatThrownBy(() -> assertThat(store).wasCalled())
                .hasMessageStartingWith("The group of Store was called 0 times; expected at least 1 time.");

        new Store().save(1);
        new Store().connect();
        new Store().save("a");
        new Store().save(2);

        assertThat(store.calls())
                .extracting(call -> call.methodName() + call)
                .containsExactly("save(1)", "connect()", "save(\"a\")", "save(2)");
        assertThat(store).wasCalledTimes(4).hadNoOtherCalls();
    }

    @Test
    void twoSetsOfOneMembersCallsHaveAnOrder(@MockMethodOf(type = Legacy.class, name = "log") MockMethod log) {
        Legacy.log("a");
        Legacy.log("b");

        assertThatCall(() -> Legacy.log("a")).wasCalledBefore(assertThat(log).withArgs("b"));
        assertThatThrownBy(() ->
                        assertThatCall(() -> Legacy.log("b")).wasCalledBefore(assertThatCall(() -> Legacy.log("a"))))
                .hasMessageStartingWith(
                        "Expected Legacy.log(String) to be called with (\"b\") before Legacy.log(String) with (\"a\"), but its last call came after");
        assertThatThrownBy(() ->
                        assertThatCall(() -> Legacy.log("a")).wasCalledBefore(assertThatCall(() -> Legacy.log("c"))))
                .hasMessageContaining("was never called with (\"c\")");
        assertThatThrownBy(() -> assertThat(log).wasCalledBefore(assertThat(log)))
                .isInstanceOf(AssertionError.class);
    }
}
