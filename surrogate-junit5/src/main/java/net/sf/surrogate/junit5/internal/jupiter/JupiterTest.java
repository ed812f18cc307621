package net.sf.surrogate.junit5.internal.jupiter;

import java.lang.reflect.Method;
import java.util.List;
import net.sf.surrogate.junit5.internal.lifecycle.TestLife;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A test, one invocation of a test template, or a test factory with all its dynamic tests. */
final class JupiterTest extends JupiterNode<TestLife> {
    private final JupiterClass owner;
    private final ExtensionContext test;

    JupiterTest(JupiterClass owner, ExtensionContext test) {
        super(owner.launch);
        this.owner = owner;
        this.test = test;
    }

    @Override
    TestLife open() {
        owner.shareInstances();
        return owner.life().testOf(instances());
    }

    @Override
    void bind(TestLife life) {
        Method method = test.getRequiredTestMethod();
        boolean alone = owner.concurrency.runsAlone(method);
        if (!alone) {
            owner.refuseMocksSharedWith(test);
        }
        life.start(owner.life(), instances(), method, alone);
    }

    private List<Object> instances() {
        return test.getRequiredTestInstances().getAllInstances();
    }
}
