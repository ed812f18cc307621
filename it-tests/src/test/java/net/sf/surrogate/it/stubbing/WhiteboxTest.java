package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.surrogate.core.Whitebox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.JRE;

@SuppressWarnings({"UnusedMethod", "UnusedVariable", "FieldCanBeFinal"})
class WhiteboxTest {
    static class Base {
        private static final Object CONSTANT = new Object();
        private static int instances = 3;
        private final long id = Long.parseLong("1");

        private String inherited() {
            return "inherited";
        }
    }

    static final class Vault extends Base {
        private String owner = "initialised";

        private Vault(String owner) {
            this.owner = owner;
        }

        private static String pick(Object value) {
            return "Object";
        }

        private static String pick(CharSequence value) {
            return "CharSequence";
        }

        private static String pick(int value) {
            return "int";
        }

        private static String pick(long value, String... rest) {
            return "varargs " + rest.length;
        }

        private static void either(String value) {}

        private static void either(Integer value) {}

        private void fail() throws IOException {
            throw new IOException("real");
        }
    }

    record Point(int x) {}

    private final Vault vault = Whitebox.invokeConstructor(Vault.class, "Ada");

    @Test
    void choosesTheMostSpecificOverload() {
        assertThat(Stream.of("text", 1, 'c', Arrays.asList())
                        .map(argument -> Whitebox.<String>invokeMethod(Vault.class, "pick", argument)))
                .containsExactly("CharSequence", "int", "Object", "Object");
        assertThat(Whitebox.<String>invokeMethod(vault, "pick", 1, "a", "b")).isEqualTo("varargs 2");
        assertThat(Whitebox.<String>invokeMethod(vault, "inherited")).isEqualTo("inherited");
    }

    @Test
    void letsTheRealExceptionOut() {
        assertThatThrownBy(() -> Whitebox.invokeMethod(vault, "fail"))
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("real");
    }

    @Test
    void readsAndSetsFields() {
        Whitebox.setInternalState(vault, "id", 7);
        Whitebox.setInternalState(Vault.class, "instances", 4);

        assertThat(Whitebox.<Long>getInternalState(vault, "id")).isEqualTo(7L);
        assertThat(Whitebox.<Integer>getInternalState(Base.class, "instances")).isEqualTo(4);
        assertThat(vault.owner).isEqualTo("Ada");
        assertThat(Whitebox.newInstance(Vault.class).owner).isNull();
    }

    static class Service extends Base {
        private final Object lock = new Object();
        private List<String> names = Arrays.asList();
        private StringBuilder first = new StringBuilder();
        private StringBuilder second = new StringBuilder();
    }

    @Test
    void findsTheOneFieldOfAType() {
        Service service = new Service();
        Whitebox.setInternalState(service, new ArrayList<>(Arrays.asList("Ada")));
        Whitebox.setInternalState(service, 7L);
        Whitebox.setInternalState(Service.class, 5);

        assertThat(service.names).containsExactly("Ada");
        assertThat(Whitebox.getInternalState(service, long.class)).isEqualTo(7L);
        assertThat(Whitebox.getInternalState(service, Object.class)).isSameAs(service.lock);
        assertThat((Object) Whitebox.getInternalState(service, Iterable.class)).isSameAs(service.names);
        assertThat(Whitebox.getInternalState(Service.class, Integer.class)).isEqualTo(5);
    }

    @Test
    @SuppressWarnings("NullAway")
    void listsTheCandidatesWhereATypeFindsNoSingleField() {
        Service service = new Service();

        assertThatThrownBy(() -> Whitebox.setInternalState(service, service.first))
                .hasMessageEndingWith(
                        "has 2 fields that can hold a value of type StringBuilder. Give the name of one of:"
                                + "\n  StringBuilder Service.first\n  StringBuilder Service.second");
        assertThatThrownBy(() -> Whitebox.getInternalState(service, Map.class))
                .hasMessageContainingAll("has no field of type Map. It has:", "List Service.names", "long Base.id");
        assertThatThrownBy(() -> Whitebox.setInternalState(service, null)).hasMessageContaining("Null has no type");
    }

    @Test
    void refusesWithTheCauseAndTheFix() {
        Map<String, Runnable> misuses = new LinkedHashMap<>();
        misuses.put(
                "Vault.either is ambiguous for (null).", () -> Whitebox.invokeMethod(vault, "either", (Object) null));
        misuses.put("No overload of Vault.either takes (1.5).", () -> Whitebox.invokeMethod(vault, "either", 1.5));
        misuses.put("Did you mean \"fail\"?", () -> Whitebox.invokeMethod(vault, "fial"));
        misuses.put("Did you mean \"owner\"?", () -> Whitebox.getInternalState(vault, "ownr"));
        misuses.put("Vault.fail is not static. Pass an instance", () -> Whitebox.invokeMethod(Vault.class, "fail"));
        misuses.put(
                "Base.id is of type long, so it cannot hold null.", () -> Whitebox.setInternalState(vault, "id", null));
        misuses.put(
                "it is static and final. Such a field", () -> Whitebox.setInternalState(Base.class, "CONSTANT", ""));
        misuses.put("cannot be instantiated.", () -> Whitebox.newInstance(Number.class));
        if (JRE.currentVersionNumber() >= 17) {
            misuses.put("a final field of a record", () -> Whitebox.setInternalState(new Point(1), "x", 2));
            misuses.put(
                    "--add-opens java.base/java.lang=ALL-UNNAMED", () -> Whitebox.getInternalState("text", "value"));
        }

        misuses.forEach((message, misuse) -> assertThatThrownBy(misuse::run)
                .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class)
                .hasMessageContaining(message));
    }
}
