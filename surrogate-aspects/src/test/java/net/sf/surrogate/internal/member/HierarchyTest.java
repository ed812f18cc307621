package net.sf.surrogate.internal.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HierarchyTest {
    interface Top {
        static void create() {}
    }

    interface Middle extends Top {}

    static class Base<T> implements Top {
        static void inherited() {}

        void take(T value) {}

        void take(int overload) {}
    }

    static class Leaf extends Base<String> implements Top, Middle {
        @Override
        void take(String value) {}
    }

    class Inner {
        Inner(int written) {}

        Object outer() {
            return HierarchyTest.this;
        }
    }

    private static List<String> named(Class<?> type, String name) {
        return Hierarchy.named(type, name).stream()
                .map(member -> member.getDeclaringClass().getSimpleName()
                        + Hierarchy.describe(Hierarchy.writtenParameters(member)))
                .collect(Collectors.toList());
    }

    @Test
    void classesComeFirstAndEachInterfaceBeforeThoseItExtends() {
        assertThat(Hierarchy.of(Leaf.class))
                .containsExactly(Leaf.class, Base.class, Object.class, Middle.class, Top.class);
    }

    @Test
    void anOverrideHidesTheGenericMethodAndItsBridgeButNoOverload() {
        assertThat(named(Leaf.class, "take")).containsExactly("Leaf(String)", "Base(int)");
    }

    @Test
    void aStaticMethodIsInheritedFromAClassButNotFromAnInterface() {
        assertThat(named(Leaf.class, "inherited")).containsExactly("Base()");
        assertThat(named(Leaf.class, "create")).isEmpty();
        assertThat(named(Top.class, "create")).containsExactly("Top()");
    }

    @Test
    void aConstructorHasTheParametersThatItsSourceShows() {
        Object captured = new Object();
        @SuppressWarnings("unused") // Only its signature is read.
        class Local {
            Local(String written) {}

            List<Object> surroundings() {
                return Arrays.asList(HierarchyTest.this, captured);
            }
        }

        assertThat(named(Inner.class, "<init>")).containsExactly("Inner(int)");
        assertThat(named(Local.class, "<init>")).containsExactly("Local(String)");
    }

    @ParameterizedTest
    @CsvSource({"java.lang.String, true", "java.sql.Date, true", "org.opentest4j.FileInfo, false"})
    void theJdkIsKnownInEachOfItsLoaders(Class<?> type, boolean jdk) {
        assertThat(Hierarchy.isJdk(type)).isEqualTo(jdk);
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_9)
    void theJdksToolsAreKnownInTheApplicationsLoader() throws ClassNotFoundException {
        assertThat(Hierarchy.isJdk(Class.forName("com.sun.source.tree.Tree"))).isTrue();
    }
}
