package net.sf.surrogate.junit5.internal.jupiter;

import java.lang.ref.WeakReference;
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

    /** The last answers, since JUnit's store is slow to ask and one test asks it some ten times. */
    private volatile WeakReference<@Nullable Running<?>> lastOwn = new WeakReference<>(null);

    private volatile WeakReference<@Nullable RunningClass> lastClass = new WeakReference<>(null);

    protected Callbacks() {}

    private Running<?> own(ExtensionContext context) {
        Running<?> running = lastOwn.get();
        if (running == null || !running.isOf(context)) {
            running = Running.of(context, around(context));
            lastOwn = new WeakReference<>(running);
        }
        return running;
    }

    private @Nullable Running<?> nearest(ExtensionContext context) {
        Running<?> running = lastOwn.get();
        return running != null && running.isOf(context) ? running : Running.nearest(context);
    }

    private RunningClass around(ExtensionContext context) {
        ExtensionContext ofClass = Objects.requireNonNull(RunningClass.classContextOf(context));
        RunningClass running = lastClass.get();
        if (running == null || !running.isOf(ofClass)) {
            running = RunningClass.of(ofClass);
            lastClass = new WeakReference<>(running);
        }
        return running;
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (context.getTestClass().isPresent()) {
            own(context).prepareToStart();
        }
        return ENABLED;
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        RunningClass running = around(context);
        running.confirmStart();
        running.shareInstances();
        running.life().noteSetUp();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        own(context).verifyIfMisused();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        own(context).confirmStart();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        own(context).verifyIfMisused();
    }

    /** The only callback that a disabled test gets, although its instance was constructed. */
    @Override
    public void preDestroyTestInstance(ExtensionContext context) {
        around(context).dropUnstartedTest();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        if (context.getTestClass().isEmpty()) {
            return false;
        }
        RunningClass running = around(context);
        return running.declarations.on(parameter.getParameter()) != null && running.leavesTo(this, parameter);
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        RunningClass running = around(context);
        running.forgetResolverOf(parameter);
        Declaration.Injected declaration = Objects.requireNonNull(running.declarations.on(parameter.getParameter()));
        RunningClass constructed = parameter.getDeclaringExecutable() instanceof Constructor<?> constructor
                ? running.ofClass(constructor.getDeclaringClass())
                : null;
        Life life = constructed != null
                ? constructed.life().testToConstruct()
                : own(context).lifeForParameters();
        return life.valueOf(declaration);
    }

    @Override
    public <T> T interceptTestClassConstructor(
            Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call, ExtensionContext context)
            throws Throwable {
        RunningClass running = around(context).ofClass(call.getTargetClass());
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
            around(context).life().noteSetUp();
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

    private <T extends @Nullable Object> T asTestMethod(Invocation<T> invocation, ExtensionContext context)
            throws Throwable {
        if (nearest(context) instanceof RunningTest test) {
            test.life().requireMockObjects();
        }
        return inLife(invocation, context);
    }

    /** A dynamic test finds its factory's life. */
    private <T extends @Nullable Object> T inLife(Invocation<T> invocation, ExtensionContext context) throws Throwable {
        Running<?> running = nearest(context);
        return running == null ? invocation.proceed() : running.life().run(invocation::proceed);
    }
}
