package net.sf.surrogate.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClassesTest {
    private static final String BASE = Sample.IMPORTS + """
            @RunWith(PowerMockRunner.class)
            @PrepareForTest(Rates.class)
            public abstract class Base {
                @Before
                public void mockRates() { PowerMockito.mockStatic(Rates.class); }
            }
            """;
    private static final String HELPER = """
            package shop;

            class Helper {
                static void euro() { org.mockito.Mockito.when(Rates.of("EUR")).thenReturn(2.0); }
            }
            """;
    private static final String HEIR = """
            package shop;

            public class ShopTest extends Base {
                @org.mockito.Mock Runnable task;

                @org.junit.Test
                public void test() { Helper.euro(); }
            }
            """;
    private static final String WHOLE_FILE = """
            // Header.
            package shop;

            import org.junit.Test;
            import org.junit.runner.RunWith;
            import org.powermock.core.classloader.annotations.PowerMockIgnore;
            import org.powermock.core.classloader.annotations.PrepareForTest;
            import org.powermock.modules.junit4.PowerMockRunner;

            import java.util.Set;

            import static org.junit.Assert.assertNotNull;
            import static org.mockito.Mockito.times;
            import static org.powermock.api.mockito.PowerMockito.mock;
            import static org.powermock.api.mockito.PowerMockito.mockStatic;
            import static org.powermock.api.mockito.PowerMockito.verifyStatic;

            /** About. */
            @RunWith(PowerMockRunner.class)
            @PrepareForTest({
            \tRates.class // the slow one
            })
            @PowerMockIgnore("javax.*")
            public class ShopTest
            {
            \tprivate static final int NONE = 0; // calls

            \t@Test public void test( )
            \t{
            \t\tassertNotNull( mock( Till.class ) );
            \t\tmockStatic(Rates.class);
            \t\tverifyStatic(Rates.class, times(NONE));
            \t\tRates.of( "EUR" );
            \t}
            }
            """;
    private static final String WHOLE_FILE_CONVERTED = """
            // Header.
            package shop;

            import net.sf.surrogate.junit4.SurrogateRule;
            import org.junit.Rule;
            import org.junit.Test;

            import java.util.Set;

            import static net.sf.surrogate.core.Mocks.mockStaticMethods;
            import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
            import static org.junit.Assert.assertNotNull;
            import static org.mockito.Mockito.mock;

            /** About. */
            // the slow one
            public class ShopTest
            {
            \tprivate static final int NONE = 0; // calls

            \t@Rule
            \tpublic final SurrogateRule surrogate = new SurrogateRule();

            \t@Test public void test( )
            \t{
            \t\tassertNotNull( mock( Till.class ) );
            \t\tmockStaticMethods(Rates.class);
            \t\tassertThatCall(() -> Rates.of( "EUR" )).wasCalledTimes(NONE);
            \t}
            }
            """;

    private static Sample withClass(String text) {
        return new Sample().test("ShopTest", Sample.IMPORTS + text);
    }

    @Test
    void keepsLayoutCommentsAndUnrelatedImports() {
        assertThat(new Sample().test("ShopTest", WHOLE_FILE).migrate().converted())
                .isEqualTo(WHOLE_FILE_CONVERTED);
    }

    @Test
    void keepsWindowsLineEnds() {
        assertThat(new Sample()
                        .test("ShopTest", WHOLE_FILE.replace("\n", "\r\n"))
                        .migrate()
                        .converted())
                .isEqualTo(WHOLE_FILE_CONVERTED.replace("\n", "\r\n"));
    }

    @Test
    void aSecondRunChangesNothing() {
        Migrated first = new Sample().test("ShopTest", WHOLE_FILE).migrate();
        Sample again = new Sample();
        first.after().forEach(again::file);

        assertThat(again.migrate().refusal()).isEqualTo("PowerMock test classes: 0 converted, 0 left.\n");
    }

    @Test
    void convertsABaseClassAndAHelperWithTheirTest() {
        Migrated migrated = new Sample()
                .test("Base", BASE)
                .test("Helper", HELPER)
                .test("ShopTest", HEIR)
                .migrate();

        assertThat(migrated.converted()).isEqualTo(HEIR);
        assertThat(migrated.test("Base")).contains("@RunWith(MockitoJUnitRunner.Silent.class)", "new SurrogateRule()");
        assertThat(migrated.test("Helper")).contains("whenCalled(() -> Rates.of(\"EUR\")).willReturn(2.0);");
        assertThat(migrated.report()).isEqualTo("PowerMock test classes: 1 converted, 0 left.\n");
    }

    @Test
    void leavesAllThatShareABaseClassIfOneMustStay() {
        String sibling = Sample.HOLDOUT.replace("class Holdout", "class Holdout extends Base");

        assertThat(new Sample()
                        .test("Base", BASE)
                        .test("Helper", HELPER)
                        .test("ShopTest", HEIR)
                        .test("Holdout", sibling)
                        .migrate()
                        .refusal())
                .isEqualTo("""
                        Left on PowerMock:
                          src/test/java/shop/Base.java:19: shares code with Holdout.java, which is left
                          src/test/java/shop/Helper.java:3: shares code with Holdout.java, which is left
                          src/test/java/shop/Holdout.java:18: Surrogate's Whitebox has no getAllStaticFields(Class)
                          src/test/java/shop/ShopTest.java:3: shares code with Holdout.java, which is left
                        PowerMock test classes: 0 converted, 2 left.
                        """);
    }

    @Test
    void aBaseClassWithoutMocksTiesNothingTogether() {
        Migrated migrated = withClass(
                        "public class ShopTest extends Base { @Test public void a() { Whitebox.newInstance(Till.class); } }")
                .test("Base", "package shop;\nclass Base {}")
                .test("Holdout", Sample.HOLDOUT.replace("class Holdout", "class Holdout extends Base"))
                .migrate();

        assertThat(migrated.converted())
                .contains("import net.sf.surrogate.core.Whitebox;")
                .doesNotContain("SurrogateRule");
        assertThat(migrated.report()).endsWith("1 converted, 1 left.\n");
    }

    @Test
    void aDelegateBecomesTheRunnerAndARuleMakesTheMocks() {
        assertThat(withClass("""
                @RunWith(PowerMockRunner.class)
                @PowerMockRunnerDelegate(org.junit.runners.Parameterized.class)
                public class ShopTest {
                    @Mock Runnable task;
                }
                """).migrate().converted())
                .contains(
                        "@RunWith(org.junit.runners.Parameterized.class)\npublic class",
                        "public final MockitoRule mockito = MockitoJUnit.rule().silent();");
    }

    @Test
    void surrogatesRuleTakesThePlaceOfPowerMocks() {
        assertThat(withClass("""
                @PrepareForTest(Rates.class)
                public class ShopTest {
                    int first;
                    @Rule public org.powermock.modules.junit4.rule.PowerMockRule rule = new org.powermock.modules.junit4.rule.PowerMockRule();
                    @Test public void test() { PowerMockito.mockStatic(Rates.class); }
                }
                """).migrate().converted())
                .contains(
                        "    int first;\n    @Rule\n    public final SurrogateRule surrogate = new SurrogateRule();\n    @Test");
    }

    @Test
    void mocksMadeBeforeTheClassGetAClassRule() {
        assertThat(Sample.withMembers(
                                "@BeforeClass public static void all() { PowerMockito.mockStatic(Rates.class); }\n@Test public void test() {}")
                        .migrate()
                        .converted())
                .contains(
                        "@ClassRule\n    public static final SurrogateRule surrogateForClass = new SurrogateRule();",
                        "public final SurrogateRule surrogate =");
    }

    @Test
    void skippedInitialisersAreNamedByClassWhereTheTestCanSeeIt() {
        String test =
                "@RunWith(PowerMockRunner.class)\n@SuppressStaticInitializationFor(%s)\npublic class ShopTest { @Test public void test() {} }";

        assertThat(withClass(test.replace("%s", "\"shop.Boot\"")).migrate().converted())
                .contains("@SuppressStaticInit(Boot.class)");
        assertThat(withClass(test.replace("%s", "{\"shop.Boot\", \"lib.Native\"}"))
                        .migrate()
                        .converted())
                .contains("@SuppressStaticInit(names = {\"shop.Boot\", \"lib.Native\"})");
        assertThat(withClass(test.replace("%s", "\"shop.*\"")).migrate().report())
                .contains("ShopTest.java:18: removed a @SuppressStaticInitializationFor that had no effect");
    }

    @Test
    void aConstructorIsSuppressedForTheTestOrForTheClass() {
        String suppress = "PowerMockito.suppress(PowerMockito.constructor(Till.class));";

        assertThat(Sample.withStatements(suppress).migrate().converted())
                .contains("    @SuppressConstructor(Till.class)\n    @Test\n");
        assertThat(Sample.withMembers("@Before public void each() { " + suppress + " }\n@Test public void test() {}")
                        .migrate()
                        .converted())
                .contains("@SuppressConstructor(Till.class)\npublic class ShopTest");
    }

    @Test
    void aNameThatTheClassHasTakenIsQualified() {
        assertThat(Sample.withMembers("""
                int surrogate;
                void mockStaticMethods() {}
                @Test public void test() { PowerMockito.mockStatic(Rates.class); }
                """).migrate().converted())
                .contains(
                        "Mocks.mockStaticMethods(Rates.class);",
                        "SurrogateRule surrogate2 =",
                        "import net.sf.surrogate.core.Mocks;");
    }

    @Test
    void anAnswerFromAPrivateMethodChangesItsType() {
        assertThat(Sample.withMembers("""
                private static Answer<Double> half() { return call -> 0.5; }
                @Test public void test() {
                    PowerMockito.mockStatic(Rates.class);
                    when(Rates.of("EUR")).then(half());
                }
                """).migrate().converted())
                .contains(
                        "private static Answer half()", "import net.sf.surrogate.core.Answer;", ".willAnswer(half())");
    }

    @Test
    void aFinalClassIsMockedOnlyIfMockito5Comes() {
        String statement = "PowerMockito.mock(Receipt.class);";

        assertThat(Sample.withStatements(statement).migrate().statements()).isEqualTo("Mockito.mock(Receipt.class);\n");
        assertThat(Sample.withStatements(statement)
                        .test("Holdout", Sample.HOLDOUT)
                        .migrate()
                        .refusal())
                .contains("a mock of Receipt, which is final or has final methods, needs Mockito 5");
    }

    @Test
    void leavesWhatARuleCannotServe() {
        assertThat(withClass("""
                @RunWith(PowerMockRunner.class)
                public class ShopTest extends junit.framework.TestCase {
                    public void testIt() { PowerMockito.mockStatic(Rates.class); }
                }
                """).migrate().refusal()).contains("a JUnit 3 TestCase cannot have Surrogate's rule");
        assertThat(Sample.withMembers("{ PowerMockito.mockStatic(Rates.class); }")
                        .migrate()
                        .refusal())
                .contains("before Surrogate's mocks are live; move it to a @Before method");
    }

    @Test
    void leavesTestsThatAreCompiledWithoutLambdas() {
        assertThat(Sample.withStatements("PowerMockito.mockStatic(Rates.class);")
                        .onJava("1.7")
                        .migrate()
                        .refusal())
                .contains("set the compiler's testSource and testTarget to 8");
    }

    @Test
    void leavesAnAnnotationThatItDoesNotKnow() {
        assertThat(withClass("@MockPolicy({})\npublic class ShopTest {}")
                        .migrate()
                        .refusal())
                .contains("ShopTest.java:17: the recipe has no equivalent of this use of MockPolicy");
    }

    @Test
    void leavesMainCodeAndFilesThatDoNotParse() {
        assertThat(new Sample()
                        .file(
                                "src/main/java/shop/Holdout.java",
                                Sample.HOLDOUT.replace("getAllStaticFields", "newInstance"))
                        .migrate()
                        .refusal())
                .contains("is main code, which cannot see a test dependency");
        assertThat(new Sample()
                        .test("Broken", Sample.IMPORTS + "class Broken { int ; ) }")
                        .migrate()
                        .refusal())
                .contains("Broken.java:1: uses PowerMock, but is not Java that the recipe could parse");
    }

    @Test
    void leavesAConstructorThatALibraryMayCall() {
        assertThat(withClass("""
                @RunWith(PowerMockRunner.class)
                @PrepareForTest(Assert.class)
                public class ShopTest {
                    @Test public void test() throws Exception { PowerMockito.whenNew(File.class).withArguments("a").thenReturn(null); }
                }
                """).migrate().refusal())
                .contains("the call may be made in org.junit.Assert, which is not among the sources");
    }

    @Test
    void leavesAMockThatIsMadeForTheParameters() {
        assertThat(Sample.withMembers(
                                "@org.junit.runners.Parameterized.Parameters public static void all() { PowerMockito.mockStatic(Rates.class); }")
                        .migrate()
                        .refusal())
                .contains("before Surrogate's mocks are live");
    }

    @Test
    void leavesAVerificationWhoseErrorTheTestMayCatch() {
        assertThat(withClass("""
                import org.mockito.exceptions.verification.NoInteractionsWanted;
                public class ShopTest {
                    @Test(expected = NoInteractionsWanted.class)
                    public void test() { PowerMockito.verifyNoMoreInteractions(Rates.class); }
                }
                """).migrate().refusal()).contains("the test may expect one of Mockito's errors");
    }

    @Test
    void aRuleThatOnlyPowerMocksRunnerTookBecomesPublic() {
        assertThat(Sample.withMembers("""
   @Rule private final org.junit.rules.TestName one = new org.junit.rules.TestName();
   @Rule org.junit.rules.TestName two = new org.junit.rules.TestName();
   """).migrate().converted())
                .contains(
                        "@Rule public final org.junit.rules.TestName one", "@Rule public org.junit.rules.TestName two");
    }

    @Test
    void aMockFieldKeepsTheValueThatItHas() {
        String field = "@Mock Runnable task = () -> {};";

        assertThat(Sample.withMembers(field).migrate().converted()).contains("    Runnable task = () -> {};");
        assertThat(Sample.withMembers(field + "@InjectMocks Till till;")
                        .migrate()
                        .refusal())
                .contains("PowerMock keeps the value of a @Mock field");
    }

    @Test
    void anInitialiserThatMocksBecomesASetUpMethodUnlessCodeRunsInBetween() {
        String members = "{ PowerMockito.mockStatic(Rates.class); }\n@Test public void test() {}\n";

        assertThat(Sample.withMembers(members).migrate().converted())
                .contains("@Before\n    public void mockForShopTest() { mockStaticMethods(Rates.class); }");
        assertThat(Sample.withMembers(members + "double rate = Rates.of(\"EUR\");")
                        .migrate()
                        .refusal())
                .contains("move it to a @Before method");
    }
}
