package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.it.kit.Java8.topLevelOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.it.kit.Run.Driver;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Test classes that are drawn from a seed, compiled and run: the order of extensions, nesting, the instance lifecycle,
 * where the mock is declared, the execution mode, and whether a suite sets that. Every call gets its own test's mock, or is reported.
 */
public class LifeModelTest {
    private static final int CLASSES = 48;
    private static final Queue<Call> CALLS = new ConcurrentLinkedQueue<>();

    /** The expected result is that of a live mock. */
    record Call(String topClass, boolean inTest, String expected, String actual) {}

    enum Place {
        STATIC_FIELD,
        INSTANCE_FIELD,
        PARAMETER
    }

    /** The class at each level of nesting is {@code PER_CLASS} or not. The outermost has the field. */
    record Shape(String name, List<Boolean> perClass, Place place, int order, boolean concurrent) {
        private static final List<String> ORDERS = Arrays.asList(
                "@ExtendWith(Caller.class) @Surrogate",
                "@Surrogate @ExtendWith(Caller.class)",
                "@ExtendWith(Caller.class)");
        private static final String MOCK = "@MockMethodOf(type = Legacy.class, name = \"name\") ";

        static Shape draw(String name, Random random) {
            return new Shape(
                    name,
                    Stream.generate(random::nextBoolean)
                            .limit(1 + random.nextInt(3))
                            .collect(Collectors.toList()),
                    Arrays.asList(Place.values()).get(random.nextInt(Place.values().length)),
                    random.nextInt(ORDERS.size()),
                    random.nextBoolean());
        }

        int tests() {
            return 2 * perClass.size();
        }

        boolean isRefusedInParallel() {
            return concurrent
                    && (place == Place.STATIC_FIELD || (place == Place.INSTANCE_FIELD && perClass.contains(true)));
        }

        String source(int level) {
            if (level == perClass.size()) {
                return "";
            }
            String field = level > 0 || place == Place.PARAMETER
                    ? ""
                    : MOCK + (place == Place.STATIC_FIELD ? "static " : "") + "MockMethod mock;";
            return String.format(
                    """
                    %s @Execution(ExecutionMode.%s) @TestInstance(TestInstance.Lifecycle.%s)
                    class %s {
                        %s
                        @RepeatedTest(2) void test(%s) throws Exception { LifeModelTest.test("%s", mock); }
                        %s
                    }
                    """,
                    level == 0 ? ORDERS.get(order) : "@Nested",
                    concurrent ? "CONCURRENT" : "SAME_THREAD",
                    perClass.get(level) ? "PER_CLASS" : "PER_METHOD",
                    name + StringUtils.repeat("_", level),
                    field,
                    place == Place.PARAMETER ? MOCK + "MockMethod mock" : "",
                    name,
                    source(level + 1));
        }
    }

    /** Calls the mocked member from every callback. */
    public static class Caller
            implements BeforeAllCallback,
                    TestInstancePostProcessor,
                    BeforeEachCallback,
                    AfterEachCallback,
                    AfterAllCallback {
        private static void call(ExtensionContext context, boolean inTest, String expected) {
            String topClass = topLevelOf(context.getRequiredTestClass()).getName();
            CALLS.add(new Call(topClass, inTest, expected, Legacy.name()));
        }

        @Override
        public void beforeAll(ExtensionContext context) {
            call(context, false, null);
        }

        @Override
        public void postProcessTestInstance(Object instance, ExtensionContext context) {
            call(context, false, null);
        }

        @Override
        public void beforeEach(ExtensionContext context) {
            STUBBED.remove();
            call(context, true, null);
        }

        @Override
        public void afterEach(ExtensionContext context) {
            call(context, true, STUBBED.get());
        }

        @Override
        public void afterAll(ExtensionContext context) {
            call(context, false, null);
        }
    }

    private static final ThreadLocal<String> STUBBED = new ThreadLocal<>();

    public static void test(String topClass, MockMethod mock) throws Exception {
        String own = UUID.randomUUID().toString();
        STUBBED.set(own);
        // Two calls here, and one in each of the extension's callbacks around the test.
        mock.willReturn(own).expectCalls(4);
        FutureTask<String> started = new FutureTask<>(Legacy::name);
        new Thread(started).start();
        CALLS.add(new Call(topClass, true, own, started.get()));
        CALLS.add(new Call(topClass, true, own, Legacy.name()));
    }

    private static final List<Shape> SHAPES = new ArrayList<>();
    private static URLClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        Random random = new Random(20261221);
        StringBuilder source = new StringBuilder();
        for (String imported : Arrays.asList(
                "net.sf.surrogate.core.*",
                "net.sf.surrogate.junit5.*",
                "net.sf.surrogate.it.kit.Legacy",
                "net.sf.surrogate.it.lifecycle.LifeModelTest",
                "net.sf.surrogate.it.lifecycle.LifeModelTest.Caller",
                "org.junit.jupiter.api.*",
                "org.junit.jupiter.api.extension.*",
                "org.junit.jupiter.api.parallel.*",
                "org.junit.platform.suite.api.*")) {
            source.append("import ").append(imported).append(";\n");
        }
        for (int i = 0; i < CLASSES; i++) {
            SHAPES.add(Shape.draw("Drawn" + i + "x", random));
            source.append(SHAPES.get(i).source(0));
            source.append(suite(SHAPES.get(i).name() + "InParallel", SHAPES.subList(i, i + 1), Run.PARALLEL));
        }
        source.append(suite("AllInTurn", SHAPES, mapOf("junit.jupiter.execution.parallel.enabled", "false")));
        source.append(suite(
                "AllInParallel",
                SHAPES.stream().filter(shape -> !shape.isRefusedInParallel()).collect(Collectors.toList()),
                Run.PARALLEL));
        Path file = Files.write(folder.resolve("Drawn.java"), Collections.singleton(source));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, LifeModelTest.class.getClassLoader());
    }

    private static String suite(String name, List<Shape> shapes, Map<String, String> parameters) {
        StringBuilder source = new StringBuilder("@Suite ");
        parameters.forEach((key, value) ->
                source.append(String.format("@ConfigurationParameter(key = \"%s\", value = \"%s\") ", key, value)));
        List<String> classes =
                shapes.stream().map(shape -> shape.name() + ".class").collect(Collectors.toList());
        return source + "@SelectClasses({" + String.join(", ", classes) + "}) class " + name + " {}\n";
    }

    /** Draws other rules around and inside Surrogate's, and what the test does. */
    @Test
    void underJUnit4AnUnmetExpectationFailsTheTestInEveryOrderOfRules() {
        Random random = new Random(20261225);
        for (int i = 0; i < 200; i++) {
            RuleOrder order = RuleOrder.draw(random);

            assertThat(order.failures()).as("%s", order).hasSize(order.mustFail() ? 1 : 0);
            assertThat(Legacy.name()).isEqualTo("real");
        }
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @CsvSource({
        "TEST_KIT, false, false",
        "TEST_KIT, true, false",
        "LAUNCHER, false, false",
        "LAUNCHER, true, false",
        "LAUNCHER, false, true",
        "LAUNCHER, true, true"
    })
    void everyCallGetsItsOwnTestsMockOrIsReported(Driver driver, boolean parallel, boolean inSuites) throws Exception {
        List<Shape> refused = SHAPES.stream()
                .filter(shape -> parallel && shape.isRefusedInParallel())
                .collect(Collectors.toList());
        List<Shape> served =
                SHAPES.stream().filter(shape -> !refused.contains(shape)).collect(Collectors.toList());
        // A suite says the opposite of its launcher.
        Map<String, String> configuration = parallel != inSuites ? Run.PARALLEL : Collections.emptyMap();
        Class<?>[] classes =
                inSuites ? new Class<?>[] {loader.loadClass(parallel ? "AllInParallel" : "AllInTurn")} : load(served);
        CALLS.clear();

        String warnings = Console.during(() -> driver.run(configuration, classes)
                .assertPasses(served.stream().mapToInt(Shape::tests).sum()));

        for (Shape shape : served) {
            List<Call> calls = CALLS.stream()
                    .filter(call -> call.topClass().equals(shape.name()))
                    .collect(Collectors.toList());
            assertThat(calls.stream().filter(Call::inTest)).hasSize(4 * shape.tests());
            for (Call call : calls) {
                boolean live = call.inTest() || shape.place() == Place.STATIC_FIELD;
                assertThat(call.actual()).as("%s in %s", call, shape).isEqualTo(live ? call.expected() : "real");
            }
            assertThat(warnings.contains("ran for real while " + shape.name()))
                    .as("a warning for %s", shape)
                    .isEqualTo(shape.place() == Place.INSTANCE_FIELD);
        }
        for (Shape shape : refused) {
            Class<?>[] one = inSuites ? load(Arrays.asList(shape), "InParallel") : load(Arrays.asList(shape));
            Console.during(() -> assertThat(driver.run(configuration, one).failures())
                    .as("%s", shape)
                    .isNotEmpty()
                    .allSatisfy(
                            failure -> assertThat(failure).hasStackTraceContaining("All tests of the class share it")));
        }
    }

    private static Class<?>[] load(List<Shape> shapes) throws ClassNotFoundException {
        return load(shapes, "");
    }

    private static Class<?>[] load(List<Shape> shapes, String suffix) throws ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (Shape shape : shapes) {
            classes.add(loader.loadClass(shape.name() + suffix));
        }
        return classes.toArray(new Class<?>[0]);
    }
}
