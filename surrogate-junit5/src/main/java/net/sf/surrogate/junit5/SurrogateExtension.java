package net.sf.surrogate.junit5;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import net.sf.surrogate.junit5.internal.jupiter.Callbacks;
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

/** The JUnit Jupiter extension behind {@link Surrogate}. Name it in {@code @ExtendWith}; its methods are for JUnit. */
public final class SurrogateExtension
        implements ExecutionCondition,
                BeforeAllCallback,
                AfterAllCallback,
                BeforeEachCallback,
                AfterEachCallback,
                TestInstancePreDestroyCallback,
                ParameterResolver,
                InvocationInterceptor {
    /** Makes the extension, which holds no state. */
    public SurrogateExtension() {}

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        Callbacks.onCondition(context);
        return ConditionEvaluationResult.enabled("Surrogate disables no test");
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        Callbacks.beforeAll(context);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        Callbacks.after(context);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Callbacks.beforeEach(context);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Callbacks.after(context);
    }

    @Override
    public void preDestroyTestInstance(ExtensionContext context) {
        Callbacks.beforeDestruction(context);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return Callbacks.supports(this, parameter, context);
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return Callbacks.resolve(parameter, context);
    }

    @Override
    public <T> T interceptTestClassConstructor(
            Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call, ExtensionContext context)
            throws Throwable {
        return Callbacks.construct(invocation, call.getTargetClass(), context);
    }

    @Override
    public void interceptBeforeAllMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Callbacks.runBeforeAllMethod(invocation, context);
    }

    @Override
    public void interceptAfterAllMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Callbacks.run(invocation, context);
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Callbacks.run(invocation, context);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Callbacks.run(invocation, context);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Callbacks.runTestMethod(invocation, context);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Callbacks.runTestMethod(invocation, context);
    }

    @Override
    public <T> T interceptTestFactoryMethod(
            Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        return Callbacks.runTestMethod(invocation, context);
    }

    @Override
    public void interceptDynamicTest(
            Invocation<Void> invocation, DynamicTestInvocationContext call, ExtensionContext context) throws Throwable {
        Callbacks.run(invocation, context);
    }
}
