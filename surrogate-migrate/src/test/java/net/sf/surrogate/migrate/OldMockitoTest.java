package net.sf.surrogate.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OldMockitoTest {
    private static final String STATIC_STUB = """
            PowerMockito.mockStatic(Rates.class);
            when(Rates.of(anyString())).thenReturn(2.0);
            PowerMockito.verifyStatic();
            Rates.of("EUR");
            """;

    private static Sample plain(String imports, String text) {
        return new Sample().test("ShopTest", "package shop;\n\n" + imports + "\n" + text);
    }

    @Test
    void mockito1sMatchersKeepAcceptingNull() {
        assertThat(Sample.withStatements(STATIC_STUB).onMockito1().migrate().statements())
                .isEqualTo("""
                mockStaticMethods(Rates.class);
                whenCalled(() -> Rates.of(nullable(String.class))).willReturn(2.0);
                assertThatCall(() -> Rates.of("EUR")).wasCalledTimes(1);
                """);
    }

    @Test
    void whileMockito1StaysItsMatchersBecomeSurrogates() {
        assertThat(Sample.withStatements(STATIC_STUB)
                        .onMockito1()
                        .test("Holdout", Sample.HOLDOUT)
                        .migrate()
                        .statements())
                .contains("mockMethod(Rates.class, \"of\").given(anyArg()).willReturn(2.0);");
    }

    @Test
    void whileMockito1StaysItsRunnerIsUsed() {
        assertThat(Sample.withMembers("@Mock Runnable task;")
                        .onMockito1()
                        .test("Holdout", Sample.HOLDOUT)
                        .migrate()
                        .converted())
                .contains("import org.mockito.runners.MockitoJUnitRunner;", "@RunWith(MockitoJUnitRunner.class)");
    }

    @Test
    void testsWithoutPowerMockMoveToMockito5Too() {
        String imports = """
                import static org.mockito.Matchers.any;
                import static org.mockito.Matchers.anyListOf;
                import static org.mockito.Matchers.argThat;
                import static org.mockito.Mockito.anyObject;
                import static org.mockito.Mockito.verify;
                import static org.mockito.Mockito.verifyZeroInteractions;

                import java.util.List;
                import org.mockito.internal.util.reflection.Whitebox;
                import org.mockito.runners.MockitoJUnitRunner;
                """;

        assertThat(plain(imports, """
                @org.junit.runner.RunWith(MockitoJUnitRunner.class)
                class ShopTest {
                    void test(List<Object> list, List<List<String>> lists, org.mockito.invocation.InvocationOnMock call) {
                        verify(list).add(any(String.class));
                        verify(list).contains(anyObject());
                        verify(list).remove(argThat(org.hamcrest.CoreMatchers.nullValue()));
                        verify(lists).add(anyListOf(String.class));
                        verifyZeroInteractions(list);
                        Whitebox.setInternalState(list, "size", call.getArgumentAt(0, int.class));
                    }
                }
                """).onMockito1().migrate().converted())
                .contains(
                        "RunWith(MockitoJUnitRunner.Silent.class)",
                        "add(ArgumentMatchers.<String>any());",
                        "contains(any());",
                        "import static org.mockito.hamcrest.MockitoHamcrest.argThat;",
                        "add(nullable(List.class));",
                        "verifyNoMoreInteractions(list);",
                        "call.getArgument(0, int.class)",
                        "import net.sf.surrogate.core.Whitebox;");
    }

    @Test
    void anyStillMatchesAllVarargs() {
        assertThat(Sample.withStatements(
                                "PowerMockito.mockStatic(Rates.class);\nwhen(Rates.cents(anyInt(), any())).thenReturn(1L);")
                        .migrate()
                        .statements())
                .contains("Rates.cents(anyInt(), any(String[].class))");
    }

    @Test
    void whatMockito5LacksKeepsThePomAsItIs() {
        assertThat(plain(
                                "import org.mockito.ArgumentMatcher;\n",
                                "abstract class ShopTest extends ArgumentMatcher<String> {}")
                        .onMockito1()
                        .migrate()
                        .refusal())
                .startsWith("""
                        PowerMock and the old Mockito stay in the POM, because:
                          src/test/java/shop/ShopTest.java:3: org.mockito.ArgumentMatcher has changed in Mockito 5
                        """.trim());
    }

    @Test
    void soDoesAFileOnTheOldApiThatDoesNotParse() {
        assertThat(plain("import org.mockito.Matchers;\n", "class ShopTest { int ; ) }")
                        .migrate()
                        .refusal())
                .contains("ShopTest.java:1: uses what Mockito 5 lacks");
    }

    @Test
    void mockito1sMatchersKeepAcceptingOtherTypes() {
        assertThat(Sample.withStatements("""
   PowerMockito.mockStatic(Limits.class);
   PowerMockito.verifyStatic(never());
   Limits.charge(any(int.class), anyInt(), anyString());
   """).onMockito1().migrate().statements())
                .contains("Limits.charge(anyLong(), nullable(Integer.class), ArgumentMatchers.<String>any())");
    }

    @Test
    void onJava8AnyMatchesAllVarargsAsItIs() {
        assertThat(Sample.withStatements(
                                "PowerMockito.mockStatic(Rates.class);\nwhen(Rates.cents(anyInt(), any())).thenReturn(1L);")
                        .file(
                                "pom.xml",
                                Sample.POM.replace(
                                        "<dependencies>",
                                        "<properties><maven.compiler.release>8</maven.compiler.release></properties><dependencies>"))
                        .migrate()
                        .statements())
                .contains("Rates.cents(anyInt(), any())");
    }
}
