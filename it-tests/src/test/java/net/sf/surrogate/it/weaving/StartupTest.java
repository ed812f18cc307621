package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.it.kit.Java8.lines;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.it.kit.Jvm;
import org.aspectj.weaver.loadtime.Aj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

class StartupTest {
    private static final String OLDEST_TARGET = JRE.currentVersionNumber() < 20 ? "7" : "8";

    @TempDir
    Path folder;

    @Test
    void aProjectWithNoMockAttachesNothing() {
        String output = new Jvm(folder)
                .options("-verbose:class")
                .compile("Plain", Jvm.IMPORTS + "@Surrogate class Plain { @Test void test() {} }")
                .run("Plain");

        assertThat(output)
                .contains("net.sf.surrogate.internal.scan.Scanner", "passed=1 failed=0")
                .doesNotContain("ByteBuddyAgent", "org.aspectj.weaver", "sun.instrument");
    }

    @Test
    void mockingStartsNoAspectJWeaverAndWritesNoFile() throws IOException {
        Jvm jvm = new Jvm(folder)
                .options("-verbose:class", "-Dsurrogate.cache=true")
                .compile("Tests", Jvm.IMPORTS + """
            class Sensor { private static native int read(); }
            class Tests {
                @Test void test(@MockMethodOf(type = Sensor.class, name = "read") MockMethod read, @MockTime("1970-01-01T00:00:07Z") MockClock clock) {
                    read.willReturn(3);
                    assertEquals(3, Whitebox.<Integer>invokeMethod(Sensor.class, "read"));
                    assertEquals(7_000, new Date().getTime());
                }
            }
            """);
        List<Path> before = filesBesideTheLog();

        assertThat(jvm.run("Tests"))
                .contains("passed=1 failed=0")
                .doesNotContain("org.aspectj.weaver", "[Surrogate] WARNING");
        assertThat(filesBesideTheLog()).isEqualTo(before);
    }

    private List<Path> filesBesideTheLog() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith("output-"))
                    .sorted()
                    .collect(Collectors.toList());
        }
    }

    @Test
    void aProjectsOwnAspectJAgentLeavesTheStandInAlone() {
        String output = new Jvm(folder)
                .options("-javaagent:" + Jvm.rootOf(Aj.class))
                .file(
                        "META-INF/aop.xml",
                        "<aspectj><aspects><aspect name='Own'/></aspects></aspectj>".getBytes(StandardCharsets.UTF_8))
                .compile("Own", """
                    @org.aspectj.lang.annotation.Aspect public class Own {
                        @org.aspectj.lang.annotation.Before("execution(* Prices.tax())")
                        public void advise() { System.out.println("own advice ran"); }
                    }
                    """)
                .compile("Tests", Jvm.IMPORTS + """
                    class Prices { static int net() { return 1; } static int tax() { return 2; } }
                    class Tests {
                        @Test void test(@MockMethodOf(type = Prices.class, name = "net") MockMethod net) {
                            net.willReturn(7);
                            assertEquals(9, Prices.net() + Prices.tax());
                        }
                    }
                    """)
                .run("Tests");

        assertThat(output).contains("own advice ran", "passed=1 failed=0").doesNotContain("StandIn");
    }

    @Test
    void onlyClassesThatCanHoldAMockedMemberAreWovenAndASequentialRunHasNoHandOff() {
        String output = new Jvm(folder)
                .options("-Dsurrogate.debug=true")
                .compile("Tests", Jvm.IMPORTS + """
                        class Mocked { static void run() {} }
                        class Namesake { static void run() {} }
                        class Pooled { static void go() { CompletableFuture.runAsync(Mocked::run).join(); } }
                        class Tests {
                            @Test void test(@MockMethodOf(type = Mocked.class, name = "run") MockMethod run) {
                                run.expectCalls(1);
                                Namesake.run();
                                Pooled.go();
                            }
                        }
                        """)
                .run("Tests");

        assertThat(output).contains("passed=1 failed=0");
        assertThat(lines(output).filter(line -> line.startsWith("surrogate:woven")))
                .containsExactly("surrogate:woven Mocked=Mocked.run()");
    }

    @Test
    void settingsComeFromTheFileAndAnUnknownKeyGetsAWarning() {
        String output = new Jvm(folder)
                .file(
                        "junit-platform.properties",
                        "\ufeffsurrogate.strict = TRUE \r\nsurrogate.debugg=true\r\n".getBytes(StandardCharsets.UTF_8))
                .compile("Tests", Jvm.IMPORTS + """
                        class Tests {
                            @Test void test(@MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock) {
                                clock.willReturn(1);
                            }
                        }
                        """)
                .run("Tests");

        assertThat(output)
                .contains("surrogate.debugg is not a setting, and is ignored. Did you mean \"surrogate.debug\"?")
                .contains("Strict mode: the stub of System.nanoTime() was never used.");
    }

    @Test
    void classesForOlderJavaVersionsAreWovenToo() {
        String output = new Jvm(folder)
                .compile("Old", """
                        interface Start { long AT = System.nanoTime(); }
                        public class Old {
                            private static native int probe();
                            private native int own();
                            class Inner { int call() { return probe() + own(); } }
                            public long all() { return Start.AT + new Inner().call(); }
                        }
                        """, "-source", OLDEST_TARGET, "-target", OLDEST_TARGET, "-Xlint:-options")
                .compile("Tests", Jvm.IMPORTS + """
                        class Tests {
                            @Test void test(
                                    @MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock,
                                    @MockMethodOf(type = Old.class, name = "probe") MockMethod probe,
                                    @MockMethodOf(type = Old.class, name = "own") MockMethod own) {
                                clock.willReturn(100);
                                probe.willReturn(20);
                                own.willReturn(3);
                                assertEquals(123, new Old().all());
                            }
                        }
                        """)
                .run("Tests");

        assertThat(output).isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    @Test
    void aJUnit4TestWithSurrogatesAnnotationsGetsAWarning() {
        String output = new Jvm(folder)
                .compile("Test", "package org.junit; public @interface Test {}")
                .compile("Old", Jvm.IMPORTS + "@Surrogate class Old { @org.junit.Test void test() {} }")
                .run("Old");

        assertThat(output).contains("WARNING: Old has JUnit 4's @Test, which ignores Surrogate's annotations.");
    }

    @Test
    void theWarningFollowsAHierarchyAndSparesWhatTheRuleOrJupiterRuns() {
        String output = new Jvm(folder)
                .compile("Test", "package org.testng.annotations; public @interface Test {}")
                .compile("Tests", Jvm.IMPORTS + """
                        import net.sf.surrogate.junit4.SurrogateRule;
                        import org.junit.rules.*;
                        abstract class Base { @SurrogateMock java.util.Random dice = new java.util.Random(); }
                        class Forgetful extends Base { @org.junit.Test public void test() {} }
                        class NextGeneration extends Base { @org.testng.annotations.Test public void test() {} }
                        @Surrogate class Ancient extends junit.framework.TestCase {}
                        abstract class Ruled extends Base { @org.junit.Rule public SurrogateRule rule; }
                        class Heir extends Ruled { @org.junit.Test public void test() {} }
                        class Chains { static RuleChain usual() { return RuleChain.outerRule(new SurrogateRule()); } }
                        class Chained extends Base {
                            @org.junit.Rule public TestRule rules = Chains.usual();
                            @org.junit.Test public void test() {}
                        }
                        class Classic {
                            @org.junit.Test public void test() { SurrogateAssertions.assertThat((MockMethod) null); }
                        }
                        class Tests extends Base { @Test void test() {} }
                        """)
                .run("Tests");

        assertThat(lines(output).map(line -> line.replaceAll(".*WARNING: |, which ignores.*", "")))
                .containsExactly(
                        "Ancient is a test of JUnit 3",
                        "Forgetful has JUnit 4's @Test",
                        "NextGeneration has TestNG's @Test",
                        "passed=1 failed=0");
    }

    @Test
    void cucumbersGlueGetsAWarning() {
        String output = new Jvm(folder)
                .compile("Given", "package io.cucumber.java.en; public @interface Given {}")
                .compile("Tests", Jvm.IMPORTS + """
                        @Surrogate class Steps { @io.cucumber.java.en.Given void step() { assertTrue(true); } }
                        class Tests { @Test void test() {} }
                        """)
                .run("Tests");

        assertThat(output).contains("WARNING: Steps is Cucumber's glue, which ignores Surrogate's annotations.");
    }

    @Test
    void testsInAJarOfAnyNameAreScannedBeforeTheFirstRuns() {
        String output = new Jvm(folder)
                .compile(
                        "Stamps",
                        "package com.shop; public class Stamps { static final java.util.function.LongSupplier NOW = System::nanoTime; }")
                .compile("All", "package com.shop;" + Jvm.IMPORTS + """
                        @TestClassOrder(ClassOrderer.ClassName.class) class All {
                            @Nested class A { @Test void test() { Stamps.NOW.getAsLong(); } }
                            @Nested class B {
                                @MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock;
                                @Test void test() { clock.willReturn(7); assertEquals(7, Stamps.NOW.getAsLong()); }
                            }
                        }
                        """)
                .packing("bin/libshop.jar", "com/shop/Stamps.class")
                .packing("bin/all.jar", "com/shop/All.class", "com/shop/All$A.class", "com/shop/All$B.class")
                .run("com.shop.All");

        assertThat(output).isEqualToIgnoringNewLines("passed=2 failed=0");
    }
}
