package net.sf.surrogate.junit4;

import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.junit4.RuleLives;
import net.sf.surrogate.junit5.internal.lifecycle.ConstructorWatch;
import org.jspecify.annotations.Nullable;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * Switches Surrogate on for a JUnit 4 test, under any runner that applies rules.
 *
 * <pre>{@code
 * @Rule public final SurrogateRule surrogate = new SurrogateRule();
 * }</pre>
 *
 * <p>Each test starts with fresh mocks in its annotated fields, and they are verified when it ends. As a
 * {@code @ClassRule} as well, it makes the static fields' mocks live from {@code @BeforeClass} to {@code @AfterClass}.
 * In a parallel run each test sees only its own mocks.
 */
public final class SurrogateRule implements TestRule {
    private final @Nullable ConstructorWatch watch;

    /** Makes the rule. Declare it first, so that later field initialisers are warned of mocks that are not live yet. */
    public SurrogateRule() {
        Startup.startForLauncher();
        watch = RuleLives.watchConstructor(SurrogateRule.class);
    }

    @Override
    public Statement apply(Statement base, Description description) {
        if (watch != null) {
            watch.end();
        }
        if (description.isSuite() || (description.getMethodName() == null && description.getTestClass() != null)) {
            return RuleLives.aroundClass(base, description);
        }
        return RuleLives.aroundTest(base, description);
    }
}
