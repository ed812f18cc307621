package net.sf.surrogate.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypeNamesTest {
    private final ClassLoader loader = getClass().getClassLoader();

    static class Unready {
        static final int VALUE = Integer.parseInt("fails if the class is initialised");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java.util.Map.Entry", "java.util.Map$Entry", " java.util.Map.Entry "})
    void aDotOrADollarSignMayStandBeforeANestedClass(String typed) {
        assertThat(TypeNames.load(typed, loader)).isEqualTo(Map.Entry.class);
        assertThat(TypeNames.fileOf(typed, loader)).isEqualTo("java/util/Map$Entry");
    }

    @Test
    void aClassIsLoadedWithoutBeingInitialised() {
        assertThat(TypeNames.load(Unready.class.getCanonicalName(), loader)).isEqualTo(Unready.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shop.Til           | Did you mean \"shop.Till\"?",
                "Till               | Did you mean \"shop.Till\"?",
                "java.util.Map.Enty | Did you mean \"java.util.Map.Entry\"?",
                "String             | Give its full name, with the package."
            })
    void anUnknownNameIsRefusedWithAdvice(String typed, String advice, @TempDir Path root) throws IOException {
        Files.createFile(Files.createDirectory(root.resolve("shop")).resolve("Till.class"));
        try (URLClassLoader shop = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
            assertThat(TypeNames.fileOf(typed, shop)).isNull();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> TypeNames.load(typed, shop))
                    .withMessage("There is no class named \"" + typed + "\". " + advice);
        }
    }
}
