package net.sf.surrogate.junit5;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "net.sf.surrogate.";

    /** Each package may use only those that follow it, and read the public annotations. */
    private static final List<String> LAYERS = List.of(
            "junit4",
            "testng",
            "junit5",
            "junit5.internal.junit4",
            "junit5.internal.testng",
            "junit5.internal.jupiter",
            "junit5.internal.lifecycle",
            "junit5.internal.declare",
            "junit5.internal.agent",
            "internal.note",
            "internal.time",
            "internal.timers",
            "core",
            "internal.written",
            "internal.objects",
            "internal.io",
            "internal.statics",
            "internal.copy",
            "internal.whitebox",
            "internal.manual",
            "internal.guard",
            "internal.weave",
            "internal.weave.gates",
            "internal.weave.pointcut",
            "internal.weave.handoff",
            "internal.weave.hooks",
            "internal.scan",
            "internal.plan",
            "internal.gate",
            "internal.project",
            "internal.bytecode",
            "internal.handoff",
            "internal.call",
            "internal.threads",
            "internal.scope",
            "internal.trace",
            "internal.site",
            "internal.mock",
            "internal.mockito",
            "internal.member",
            "internal.settings",
            "internal.jvm",
            "internal.report",
            "internal.jdk");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/internal/asm/"))
            .importPackages("net.sf.surrogate");

    /** Returns a class's package. The aspect is public so that users can extend it, and is a part of the call's path. */
    private static String layerOf(JavaClass type) {
        boolean isAspect = type.getName().startsWith(ROOT + "core.SurrogateCalls");
        return isAspect ? "internal.call" : type.getPackageName().replace(ROOT, "");
    }

    @Test
    void everyPackageHasItsLayer() {
        assertThat(PRODUCT.stream().map(ArchitectureTest::layerOf).distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
    }

    @Test
    void dependenciesPointOneWay() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(ArchitectureTest::pointsUp)
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    private static boolean pointsUp(Dependency dependency) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        return !target.isAnnotation()
                && LAYERS.subList(0, LAYERS.indexOf(layerOf(dependency.getOriginClass())))
                        .contains(layerOf(target));
    }

    @Test
    void noPublicTypeExtendsAnInternalOne() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal..")
                .and()
                .arePublic()
                .should()
                .beAssignableTo(resideInAPackage("net.sf.surrogate..internal.."))
                .check(PRODUCT);
    }

    @Test
    void aTestsLifeKnowsNoRunner() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.lifecycle", "..internal.declare")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.junit..")
                .check(PRODUCT);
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

    @Test
    void theRunnersModuleReadsNoBytecode() {
        noClasses()
                .that()
                .resideInAnyPackage("net.sf.surrogate.junit4", "net.sf.surrogate.junit5..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.objectweb.asm..", "..internal.asm..")
                .check(PRODUCT);
    }

    /** The state of the whole JVM has few owners, so that it is known what a test may leave behind. */
    @Test
    void onlyTheseClassesHaveStaticStateThatChanges() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getFields().stream())
                        .map(field -> field.reflect())
                        .filter(ArchitectureTest::isStaticAndChanges)
                        .map(field -> field.getDeclaringClass().getSimpleName())
                        .distinct())
                .containsExactlyInAnyOrder(
                        "Alarm",
                        "CallKey",
                        "Facades",
                        "ForkJoinTasks",
                        "FreshClass",
                        "Gate",
                        "LiveMockCounts",
                        "ObjectMocks",
                        "Values",
                        "EarlierAnswers",
                        "LateThreads",
                        "IoReport",
                        "CallOrder",
                        "RunningScopes",
                        "Settings",
                        "Startup",
                        "SwallowedFailures",
                        "TaskOwners",
                        "Trace",
                        "WeavingSession");
    }

    private static boolean isStaticAndChanges(Field field) {
        if (!Modifier.isStatic(field.getModifiers()) || field.getName().startsWith("ajc$")) {
            return false;
        }
        return !Modifier.isFinal(field.getModifiers()) || field.getName().equals("OF_JVM") || isConcurrent(field);
    }

    private static boolean isConcurrent(Field constant) {
        try {
            constant.setAccessible(true);
            Object value = constant.get(null);
            return value != null && value.getClass().getName().startsWith("java.util.concurrent.");
        } catch (IllegalAccessException refused) {
            throw new AssertionError(refused);
        }
    }
}
