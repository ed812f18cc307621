package com.acme.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A mocking tool: its jars, and how its manual has a test stub, call and verify {@code Prices.of}. */
enum Tool {
    PLAIN("", "", "@Test void test%d() { assertEquals(31, Prices.of(1)); }"),
    SURROGATE(
            "net.sf.surrogate:surrogate-junit5",
            "import net.sf.surrogate.core.*; import net.sf.surrogate.junit5.*;",
            """
        @Test void test%d() {
            of.given(1).willReturn(7).expectCalls(1);
            assertEquals(7, Prices.of(1));
        }"""),
    WHEN_CALLED(SURROGATE.artifact, SURROGATE.imports + "@Surrogate ", """
        @Test void test%d() {
            Mocks.whenCalled(() -> Prices.of(1)).willReturn(7).expectCalls(1);
            assertEquals(7, Prices.of(1));
        }"""),
    MOCKITO("org.mockito:mockito-core", "import org.mockito.*;", """
        @Test void test%d() {
            try (MockedStatic<Prices> prices = Mockito.mockStatic(Prices.class)) {
                prices.when(() -> Prices.of(1)).thenReturn(7);
                assertEquals(7, Prices.of(1));
                prices.verify(() -> Prices.of(1));
            }
        }"""),
    JMOCKIT("org.jmockit:jmockit", "import mockit.*;", """
        @Test void test%d() {
            int[] calls = {0};
            new MockUp<Prices>() { @Mock int of(int article) { calls[0]++; return 7; } };
            assertEquals(7, Prices.of(1));
            assertEquals(1, calls[0]);
        }""");

    private final String artifact;
    private final String imports;
    private final String test;

    Tool(String artifact, String imports, String test) {
        this.artifact = artifact;
        this.imports = imports;
        this.test = test;
    }

    /** JUnit's jars and the tool's. */
    List<String> jars() throws IOException, InterruptedException {
        return UserJars.with(artifact);
    }

    String agent() {
        return "-javaagent:" + UserJars.jarOf(artifact);
    }

    String testClass(String name, int tests) {
        String field = this == SURROGATE ? "@MockMethodOf(type = Prices.class, name = \"of\") MockMethod of;" : "";
        return testClass(
                name, Stream.concat(Stream.of(field), IntStream.range(0, tests).mapToObj(test::formatted)));
    }

    String testClass(String name, Stream<String> tests) {
        return "package gen; import static org.junit.jupiter.api.Assertions.*; import org.junit.jupiter.api.Test;"
                + imports + "class " + name + " {" + tests.collect(Collectors.joining("\n")) + "}";
    }
}
