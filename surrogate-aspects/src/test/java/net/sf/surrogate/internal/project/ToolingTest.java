package net.sf.surrogate.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToolingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "java/io/File",
                "org/junit/Test",
                "net/sf/surrogate/core/Mocks",
                "a/Till$MockitoMock$1",
                "a/Till$$SpringCGLIB$$0",
                "a/$Proxy12",
                "$Proxy0"
            })
    void theJdkTheTestLibrariesAndGeneratedClassesAreTooling(String name) {
        assertThat(Tooling.contains(name)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"javafx/Stage", "org/junitpioneer/Retry", "a/org/junit/Till", "a/Till$ProxyFactory"})
    void aNamesakeIsNot(String name) {
        assertThat(Tooling.contains(name)).isFalse();
    }
}
