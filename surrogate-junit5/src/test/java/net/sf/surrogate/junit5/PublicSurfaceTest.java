package net.sf.surrogate.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs are written against these signatures. A line may be added to the listing, and none changed or removed. */
class PublicSurfaceTest {
    private static final Path LISTING = Path.of("public-surface.txt");
    private static final Set<String> PACKAGES = Set.of(
            "net.sf.surrogate.core", "net.sf.surrogate.junit4", "net.sf.surrogate.junit5", "net.sf.surrogate.testng");

    @Test
    void isWhatTheListingSays() throws IOException {
        List<String> actual = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(PACKAGES).stream()
                        .filter(type -> PACKAGES.contains(type.getPackageName()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> isVisible(type.getModifiers()))
                        .sorted(Comparator.comparing(Class::getName))
                        .flatMap(PublicSurfaceTest::linesOf)
                        .toList();
        Path copy = Files.write(Path.of("target").resolve(LISTING), actual);

        assertThat(actual)
                .as("the public surface; if the change is meant, copy %s over %s", copy, LISTING)
                .isEqualTo(Files.readAllLines(LISTING));
    }

    private static Stream<String> linesOf(Class<?> type) {
        List<String> members = new ArrayList<>();
        Stream.concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member.getModifiers())
                        && !member.isSynthetic()
                        && !member.getName().startsWith("ajc$"))
                .forEach(member -> members.add(member.toGenericString() + defaultOf(member)));
        Stream.of(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .forEach(field -> members.add(field.toGenericString()));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> !parent.getName().startsWith("java."))
                .forEach(parent -> members.add("is a " + parent.getName()));
        if (type.isAnnotation()) {
            members.add("goes on "
                    + Arrays.toString(type.getAnnotation(java.lang.annotation.Target.class)
                            .value()));
        }
        return Stream.concat(
                Stream.of(type.toGenericString()),
                members.stream()
                        .map(line -> "  " + line.replaceAll("\\b(java\\.lang|net\\.sf\\.surrogate\\.\\w+)\\.", ""))
                        .sorted());
    }

    private static String defaultOf(Executable member) {
        Object value = member instanceof Method method ? method.getDefaultValue() : null;
        return value == null ? "" : " default " + (value instanceof Object[] array ? Arrays.toString(array) : value);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
