package net.sf.surrogate.junit5;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.ANNOTATIONS;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may use only those that follow it, and read the public annotations. */
    private static final List<String> LAYERS = Stream.of(
                    "junit4",
                    "junit5",
                    "junit5.internal.jupiter",
                    "junit5.internal.lifecycle",
                    "junit5.internal.binding",
                    "junit5.internal.agent",
                    "junit5.internal.scan",
                    "internal.time",
                    "internal.group",
                    "core",
                    "internal.lambda",
                    "internal.whitebox",
                    "internal.guard",
                    "internal.weave",
                    "internal.gate",
                    "internal.standin",
                    "internal.plan",
                    "internal.cache",
                    "internal.classfile",
                    "internal.handoff",
                    "internal.dispatch",
                    "internal.scope",
                    "internal.site",
                    "internal.mock",
                    "internal.access",
                    "internal.member",
                    "internal.settings",
                    "internal.report")
            .map(name -> "net.sf.surrogate." + name)
            .toList();

    /** Left out are the load-time aspect, which has to extend the public one, and Mocks, which makes public types. */
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("StandInCalls") && !location.contains("/Mocks.class"))
            .withImportOption(location -> !location.contains("/internal/asm/"))
            .importPackages("net.sf.surrogate");

    @Test
    void everyPackageHasItsLayer() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
    }

    @Test
    void dependenciesPointOneWay() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat(
                            resideInAnyPackage(LAYERS.subList(0, layer).toArray(String[]::new))
                                    .and(not(ANNOTATIONS)))
                    .check(PRODUCT);
        }
    }

    @Test
    void aTestsLifeKnowsNoRunner() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.lifecycle", "..internal.binding")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.junit..")
                .check(PRODUCT);
    }

    /** The gate's fields are set once, in its copy. The keys are only interned. */
    @Test
    void oneClassOwnsTheStaticState() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getFields().stream())
                        .map(field -> field.reflect())
                        .filter(field -> Modifier.isStatic(field.getModifiers())
                                && !field.getName().startsWith("ajc$")
                                && (!Modifier.isFinal(field.getModifiers()) || isMadeToChange(field)))
                        .map(field -> field.getDeclaringClass().getSimpleName())
                        .distinct())
                .containsExactlyInAnyOrder("JvmState", "Gate", "CallKey");
    }

    private static boolean isMadeToChange(Field constant) {
        try {
            constant.setAccessible(true);
            Object value = constant.get(null);
            return value instanceof ThreadLocal
                    || (value != null && value.getClass().getName().startsWith("java.util.concurrent."));
        } catch (IllegalAccessException refused) {
            throw new AssertionError(refused);
        }
    }

    @Test
    void theCoreKnowsNoTestFramework() {
        noClasses()
                .that()
                .resideOutsideOfPackages("net.sf.surrogate.junit4", "net.sf.surrogate.junit5..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.junit..", "org.assertj..", "net.bytebuddy..")
                .check(PRODUCT);
    }
}
