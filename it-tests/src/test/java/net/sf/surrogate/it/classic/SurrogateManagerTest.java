package net.sf.surrogate.it.classic;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.List;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.Surrogate;
import org.aspectj.lang.JoinPoint;
import org.aspectj.runtime.reflect.Factory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SurrogateManagerTest {
    private static final SurrogateManager MANAGER = SurrogateManager.getInstance();

    @AfterEach
    void resetTheJvmWideSet() {
        MANAGER.reset();
    }

    @Test
    void addsRemovesAndResets() throws Exception {
        MockMethod name = new MockMethod(Legacy.class, "name");
        name.addReturnValue("mock");

        assertThat(MANAGER.addMockMethod(name)).isSameAs(name);
        assertThat(Legacy.name()).isEqualTo("mock");
        assertThat(MANAGER.removeMockMethod(name)).isSameAs(name);
        assertThat(MANAGER.removeMockMethod(name)).isNull();
        assertThat(Legacy.name()).isEqualTo("real");

        MANAGER.addMockMethod(name);
        MANAGER.reset();
        assertThat(Legacy.name()).isEqualTo("real");
        assertThat(SurrogateManager.getInstance()).isSameAs(MANAGER);
    }

    @Test
    void aSecondMockOfAMemberReplacesTheFirst() throws Exception {
        MANAGER.addMockMethod(new MockMethod(Legacy.class, "name")).addReturnValue("first");
        MockMethod second = MANAGER.addMockMethod(new MockMethod(Legacy.class, "name"));
        second.addReturnValue("second");

        assertThat(Legacy.name()).isEqualTo("second");
        MANAGER.removeMockMethod(second);
        assertThat(Legacy.name()).isEqualTo("real");
    }

    @Test
    void refusesNulls() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MANAGER.addMock(null))
                .withMessage("Got null where a mock object is needed. Pass one.");
        assertThatIllegalArgumentException().isThrownBy(() -> MANAGER.addMockMethod(null));
    }

    @Test
    void refusesAMockObjectWhereThereIsNoPointcut() {
        assertThatIllegalStateException()
                .isThrownBy(() -> MANAGER.addMock(new Legacy()))
                .withMessageContainingAll("addMock(Legacy) cannot take effect", "@SurrogateMock", "surrogate.pointcut");
    }

    @Surrogate
    static class SeesRealCode {
        @Test
        void test() {
            assertThat(Legacy.name()).isEqualTo("real");
        }
    }

    @Test
    void noExtensionTestSeesTheJvmWideSet() throws Exception {
        MANAGER.addMockMethod(new MockMethod(Legacy.class, "name")).addReturnValue("mock");

        Run.of(SeesRealCode.class).assertPasses(1);
        assertThat(Legacy.name()).isEqualTo("mock");
    }

    @Test
    void findsTheExecutorForAJoinPoint() throws Exception {
        Factory factory = new Factory("Test.java", getClass());
        JoinPoint call = Factory.makeJP(
                factory.makeSJP(
                        JoinPoint.METHOD_CALL,
                        factory.makeMethodSig("9", "name", Legacy.class.getName(), "", "", "", "java.lang.String"),
                        1),
                null,
                null);
        JoinPoint field = Factory.makeJP(
                factory.makeSJP(JoinPoint.FIELD_GET, factory.makeFieldSig("9", "f", Legacy.class.getName(), "int"), 2),
                null,
                null);

        assertThat(MANAGER.getMockExecutor(call)).isNull();
        MockMethod name = MANAGER.addMockMethod(new MockMethod(Legacy.class, "name"));
        assertThat(MANAGER.getMockExecutor(call)).isSameAs(name);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MANAGER.getMockExecutor(field))
                .withMessageContaining("is neither a method nor a constructor");

        var subclass = new SurrogateManager() {
            List<Object> lookUp() throws NoSuchMethodException {
                return Arrays.asList(getMockMethod(call), getReturnedClassMock(call), createInstance() != MANAGER);
            }
        };
        assertThat(subclass.lookUp()).containsExactly(name, null, true);
    }
}
