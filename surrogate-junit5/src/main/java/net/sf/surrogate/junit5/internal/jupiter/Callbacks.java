package net.sf.surrogate.junit5.internal.jupiter;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.junit5.internal.binding.Declaration;
import net.sf.surrogate.junit5.internal.lifecycle.Life;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestInstancePreDestroyCallback;

/**
 * Passes Jupiter's callbacks to the running class or test. Conditions are asked before any extension's first callback,
 * and a context's store is closed after the last, so a life that spans the two does not depend on the order of extensions.
 * Every user method is intercepted, because a time-out may move it to another thread.
 */
public abstract class Callbacks
        implements ExecutionCondition,
                BeforeAllCallback,
                AfterAllCallback,
                BeforeEachCallback,
                AfterEachCallback,
                TestInstancePreDestroyCallback,
                ParameterResolver,
                InvocationInterceptor {
    private static final ConditionEvaluationResult ENABLED =
            ConditionEvaluationResult.enabled("Surrogate disables no test");

    protected Callbacks() {}

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (context.getTestClass().isPresent()) {
            Running.of(context).prepareToStart();
        }
        return ENABLED;
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        RunningClass running = RunningClass.around(context);
        running.confirmStart();
        running.shareInstances();
        running.life().noteSetUp();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        Running.of(context).verifyIfMisused();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Running.of(context).confirmStart();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Running.of(context).verifyIfMisused();
    }

    /** The only callback that a disabled test gets, although its instance was constructed. */
    @Override
    public void preDestroyTestInstance(ExtensionContext context) {
        RunningClass.around(context).dropUnstartedTest();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        if (context.getTestClass().isEmpty()) {
            return false;
        }
        RunningClass running = RunningClass.around(context);
        return running.declarations.on(parameter.getParameter()) != null && running.leavesTo(this, parameter);
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        RunningClass running = RunningClass.around(context);
        running.forgetResolverOf(parameter);
        Declaration.Injected declaration = Objects.requireNonNull(running.declarations.on(parameter.getParameter()));
        RunningClass constructed = parameter.getDeclaringExecutable() instanceof Constructor<?> constructor
                ? running.ofClass(constructor.getDeclaringClass())
                : null;
        Life life = constructed != null
                ? constructed.life().testToConstruct()
                : Running.of(context).lifeForParameters();
        return life.valueOf(declaration);
    }

    @Override
    public <T> T interceptTestClassConstructor(
            Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call, ExtensionContext context)
            throws Throwable {
        RunningClass running = RunningClass.around(context).ofClass(call.getTargetClass());
        if (running == null) {
            return invocation.proceed();
        }
        T instance = running.life().testToConstruct().construct(invocation::proceed);
        if (running.hasOneInstance()) {
            running.life().share(List.of(instance));
        }
        return instance;
    }

    @Override
    public void interceptBeforeAllMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        try {
            inLife(invocation, context);
        } finally {
            RunningClass.around(context).life().noteSetUp();
        }
    }

    @Override
    public void interceptAfterAllMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        inLife(invocation, context);
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        inLife(invocation, context);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        asTestMethod(invocation, context);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        asTestMethod(invocation, context);
    }

    @Override
    public <T> T interceptTestFactoryMethod(
            Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        return asTestMethod(invocation, context);
    }

    @Override
    public void interceptDynamicTest(
            Invocation<Void> invocation, DynamicTestInvocationContext call, ExtensionContext context) throws Throwable {
        inLife(invocation, context);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        inLife(invocation, context);
    }

    private static <T extends @Nullable Object> T asTestMethod(Invocation<T> invocation, ExtensionContext context)
            throws Throwable {
        if (Running.nearest(context) instanceof RunningTest test) {
            test.life().requireMockObjects();
        }
        return inLife(invocation, context);
    }

    /** A dynamic test finds its factory's life. */
    private static <T extends @Nullable Object> T inLife(Invocation<T> invocation, ExtensionContext context)
            throws Throwable {
        Running<?> running = Running.nearest(context);
        return running == null ? invocation.proceed() : running.life().run(invocation::proceed);
    }
}
