package net.sf.surrogate.junit5.internal.lifecycle;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Optional;
import net.sf.surrogate.core.Invocation;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.junit5.internal.binding.Roster;
import net.sf.surrogate.junit5.internal.binding.Vocabulary;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Passes JUnit's callbacks to the class's or the test's run. Every user method is intercepted, because a time-out may
 * move it to another thread.
 */
public abstract class Lifecycle
        implements BeforeAllCallback,
                AfterAllCallback,
                BeforeEachCallback,
                AfterEachCallback,
                ParameterResolver,
                InvocationInterceptor {
    private final Vocabulary vocabulary;

    protected Lifecycle(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        ClassRun.of(context, vocabulary).keepSharedInstances();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        ClassRun.started(context).ifPresent(run -> run.finish(context));
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        TestRun.start(context, ClassRun.of(context, vocabulary));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        TestRun.started(context).ifPresent(run -> run.finish(context));
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return ClassRun.of(context, vocabulary)
                .declarations()
                .variableOf(parameter.getParameter())
                .isPresent();
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        ClassRun run = ClassRun.of(context, vocabulary);
        Roster roster = parameter.getDeclaringExecutable() instanceof Constructor
                ? run.instances().constructorRoster()
                : TestRun.started(context).map(TestRun::roster).orElse(run.statics());
        return roster.valueOf(
                run.declarations().variableOf(parameter.getParameter()).orElseThrow());
    }

    @Override
    public <T> T interceptTestClassConstructor(
            Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call, ExtensionContext context)
            throws Throwable {
        return ClassRun.of(context, vocabulary).instances().construct(invocation::proceed);
    }

    @Override
    public void interceptBeforeAllMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        ClassRun.of(context, vocabulary).runStaticPhase(invocation::proceed);
    }

    @Override
    public void interceptAfterAllMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Optional<ClassRun> run = ClassRun.started(context);
        if (run.isPresent()) {
            run.get().runStaticPhase(invocation::proceed);
        } else {
            invocation.proceed();
        }
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        inTest(invocation, context);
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
        inTest(invocation, context);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        inTest(invocation, context);
    }

    private static <T> T asTestMethod(Invocation<T> invocation, ExtensionContext context) throws Throwable {
        TestRun.started(context).ifPresent(run -> run.roster().requireObjects());
        return inTest(invocation, context);
    }

    private static <T> T inTest(Invocation<T> invocation, ExtensionContext context) throws Throwable {
        Optional<TestRun> run = TestRun.started(context);
        return run.isPresent() ? ScopeHolder.runIn(run.get().scope(), invocation::proceed) : invocation.proceed();
    }
}
