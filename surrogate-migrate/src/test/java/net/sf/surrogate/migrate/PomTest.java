package net.sf.surrogate.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PomTest {
    private static final String GROUP_AND_VERSION = "<groupId>shop</groupId><version>1</version>";
    private static final String MOCK_RATES = "PowerMockito.mockStatic(Rates.class);";
    private static final String POWERMOCK = dependency("org.powermock", "powermock-api-mockito2", "");

    private static String dependency(String group, String artifact, String version) {
        return "<dependency><groupId>" + group + "</groupId><artifactId>" + artifact + "</artifactId>"
                + (version.isEmpty() ? "" : "<version>" + version + "</version>") + "</dependency>";
    }

    private static String module(String name, String dependencies) {
        return "<project><parent><artifactId>root</artifactId>" + GROUP_AND_VERSION + "</parent><artifactId>" + name
                + "</artifactId><dependencies>" + dependencies + "</dependencies></project>";
    }

    /** Module {@code a} converts, and {@code b} has this test. */
    private static Map<String, String> twoModules(String root, String dependencies, String testOfB) {
        return new Sample()
                        .file(
                                "pom.xml",
                                "<project><artifactId>root</artifactId>" + GROUP_AND_VERSION
                                        + "<modules><module>a</module><module>b</module></modules>" + root
                                        + "</project>")
                        .file("a/pom.xml", module("a", dependencies))
                        .file("b/pom.xml", module("b", dependencies))
                        .file(
                                "a/src/test/java/shop/A.java",
                                Sample.IMPORTS + "class A { Till till = Whitebox.newInstance(Till.class); }")
                        .file("b/src/test/java/shop/Holdout.java", testOfB)
                        .migrate()
                        .after()
                        .entrySet()
                        .stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, file -> file.getValue().replaceAll(">\\s+<", "><")));
    }

    @Test
    void swapsPowerMockForSurrogateAndDeclaresWhatCameWithIt() {
        assertThat(Sample.withStatements(MOCK_RATES)
                        .file("pom.xml", """
                <project>
                    <groupId>shop</groupId>
                    <artifactId>shop</artifactId>
                    <version>1</version>
                    <properties>
                        <mockito>3.12.4</mockito>
                        <powermock.version>2.0.9</powermock.version>
                    </properties>
                    <dependencies>
                        <!-- Mocks. -->
                        <dependency>
                            <groupId>org.mockito</groupId>
                            <artifactId>mockito-inline</artifactId>
                            <version>${mockito}</version>
                        </dependency>
                        <!-- PowerMock, for statics. -->
                        <dependency>
                            <groupId>org.powermock</groupId>
                            <artifactId>powermock-module-junit4</artifactId>
                            <version>${powermock.version}</version>
                        </dependency>
                    </dependencies>
                </project>
                """)
                        .migrate()
                        .pom()
                        .replaceAll("5\\.\\d+\\.\\d+", "5.x")
                        .replaceAll(">0\\.\\d[^<]*", ">0.x"))
                .isEqualTo("""
                <project>
                    <groupId>shop</groupId>
                    <artifactId>shop</artifactId>
                    <version>1</version>
                    <properties>
                        <mockito>5.x</mockito>
                    </properties>
                    <dependencies>
                        <!-- Mocks. -->
                        <dependency>
                            <groupId>org.mockito</groupId>
                            <artifactId>mockito-core</artifactId>
                            <version>${mockito}</version>
                        </dependency>
                        <dependency>
                            <groupId>net.sf.surrogate</groupId>
                            <artifactId>surrogate-junit5</artifactId>
                            <version>0.x</version>
                            <scope>test</scope>
                        </dependency>
                        <dependency>
                            <groupId>junit</groupId>
                            <artifactId>junit</artifactId>
                            <version>4.13.2</version>
                            <scope>test</scope>
                        </dependency>
                    </dependencies>
                </project>
                """);
    }

    @Test
    void keepsPowerMockWhileATestNeedsIt() {
        assertThat(Sample.withStatements(MOCK_RATES)
                        .test("Holdout", Sample.HOLDOUT)
                        .migrate()
                        .pom())
                .contains("powermock-api-mockito2", "surrogate-junit5")
                .doesNotContain("mockito-core");
    }

    @Test
    void aModuleMovesOnAloneIfPowerMockIsItsOwnDependency() {
        String managed = "<dependencyManagement><dependencies>" + dependency("org.mockito", "mockito-core", "3.12.4")
                + "</dependencies></dependencyManagement>";
        Map<String, String> poms =
                twoModules(managed, POWERMOCK + dependency("org.mockito", "mockito-core", ""), Sample.HOLDOUT);

        assertThat(poms.get("a/pom.xml"))
                .contains("mockito-core</artifactId><version>5.")
                .doesNotContain("powermock");
        assertThat(poms.get("b/pom.xml")).contains("powermock").doesNotContain("<version>5");
        assertThat(poms.get("pom.xml")).contains("3.12.4");
    }

    @Test
    void aParentKeepsPowerMockUntilAllItsModulesAreDone() {
        String inherited = "<dependencies>" + POWERMOCK + "</dependencies>";

        assertThat(twoModules(inherited, "", Sample.HOLDOUT).get("pom.xml")).contains("powermock");
        assertThat(twoModules(inherited, "", "class Holdout {}").get("pom.xml"))
                .contains("mockito-core</artifactId><version>5.")
                .doesNotContain("powermock");
    }

    @Test
    void aParentKeepsPowerMockForModulesOutsideTheRun() {
        String pom = Sample.POM.replace("<dependencies>", "<modules><module>unseen</module></modules><dependencies>");

        assertThat(Sample.withStatements(MOCK_RATES)
                        .file("pom.xml", pom)
                        .migrate()
                        .pom())
                .contains("powermock");
    }

    @Test
    void testClassesGetTheirOwnJvmsOnlyIfStaticStateCouldKeepAMock() {
        Migrated leaking =
                Sample.withStatements("PowerMockito.mockStatic(Clock.class);").migrate();

        assertThat(leaking.pom()).contains("maven-surefire-plugin", "<reuseForks>false</reuseForks>");
        assertThat(leaking.report()).contains("pom.xml: set reuseForks to false");
        assertThat(Sample.withStatements("Whitebox.setInternalState(Rates.class, \"source\", \"\");")
                        .migrate()
                        .pom())
                .contains("reuseForks");
        assertThat(Sample.withStatements(MOCK_RATES).migrate().pom()).doesNotContain("reuseForks");
    }

    @Test
    void saysWhereToLookWhenItSeesNoTest() {
        assertThat(new Sample().migrate().report()).contains("No test source was found", ".gitignore");
        assertThat(Sample.withStatements(MOCK_RATES).migrate().report()).doesNotContain("No test source");
    }

    @Test
    void leavesAPomThatIsNotPartOfTheBuild() {
        assertThat(Sample.withStatements(MOCK_RATES)
                        .file("unbuilt/pom.xml", Sample.POM.replace("shop", "unbuilt"))
                        .migrate()
                        .after()
                        .get("unbuilt/pom.xml"))
                .contains("powermock");
    }

    @Test
    void raisesAByteBuddyThatIsTooOldForMockito5() {
        String pinned = "<dependencyManagement><dependencies>" + dependency("net.bytebuddy", "byte-buddy", "1.9.0")
                + "</dependencies></dependencyManagement><dependencies>";
        Migrated migrated = Sample.withStatements(MOCK_RATES)
                .file("pom.xml", Sample.POM.replace("<dependencies>", pinned))
                .migrate();

        assertThat(migrated.pom())
                .contains("byte-buddy</artifactId><version>1.1")
                .doesNotContain("1.9.0");
        assertThat(migrated.report()).contains("pom.xml: raised byte-buddy to ");
    }

    private static String pomAfter(String beforeDependencies, String dependencies) {
        return Sample.withStatements(MOCK_RATES)
                .file(
                        "pom.xml",
                        Sample.POM.replace("<dependencies>", beforeDependencies + "<dependencies>" + dependencies))
                .migrate()
                .pom()
                .replaceAll(">\\s+<", "><");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<properties><maven.compiler.target>1.8</maven.compiler.target></properties>",
                "<properties><java>8</java></properties><build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>"
                        + "<configuration><release>${java}</release></configuration></plugin></plugins></build>"
            })
    void aModuleForJava8EndsOnMockito4WithInlineMocks(String level) {
        assertThat(pomAfter(level, ""))
                .contains("mockito-core</artifactId><version>4.11.0", "mockito-inline</artifactId><version>4.11.0");
    }

    @Test
    void raisesAVersionInEachProfileAndLeavesThatOfAnotherProject() {
        String properties = "<properties><core>2.28.2</core><testng>0.1.1</testng></properties>"
                + "<profiles><profile><id>new</id><properties><core>3.3.3</core></properties></profile></profiles>";

        assertThat(pomAfter(
                        properties,
                        dependency("org.mockito", "mockito-core", "${core}")
                                + dependency("org.mockito", "mockito-testng", "${testng}")))
                .contains("<testng>0.1.1<", "<id>new</id><properties><core>5.")
                .doesNotContain("2.28.2");
    }

    @Test
    void theFileThatNamesPowerMocksMockMakerGoesWithPowerMock() {
        String path = "src/test/resources/mockito-extensions/org.mockito.plugins.MockMaker";
        String maker = "org.powermock.api.mockito.mockmaker.PowerMockMaker";

        assertThat(Sample.withStatements(MOCK_RATES).file(path, maker).migrate().after())
                .doesNotContainKey(path);
        assertThat(Sample.withStatements(MOCK_RATES)
                        .file(path, "mock-maker-inline")
                        .migrate()
                        .after())
                .containsKey(path);
        assertThat(Sample.withStatements(MOCK_RATES)
                        .file(path, maker)
                        .test("Holdout", Sample.HOLDOUT)
                        .migrate()
                        .after())
                .containsKey(path);
    }
}
