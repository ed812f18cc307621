package net.sf.surrogate.junit5.internal.jupiter;

import java.lang.reflect.Constructor;
import java.util.Objects;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.junit5.internal.declare.Declaration;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Passes Jupiter's callbacks to the running class or test. Conditions are asked before any extension's first callback,
 * and a context's store is closed after the last, so a life that spans the two does not depend on the order of
 * extensions. Every user method is intercepted, because a time-out may move it to another thread.
 */
public final class Callbacks {
    private Callbacks() {}

    public static void onCondition(ExtensionContext context) {
        if (context.getTestClass().isPresent()) {
            JupiterNode.ownOrNew(context).prepareToStart();
        }
    }

    public static void beforeAll(ExtensionContext context) {
        JupiterClass running = JupiterClass.around(context);
        running.confirmStart();
        running.shareInstances();
        running.life().noteSetUp();
    }

    public static void beforeEach(ExtensionContext context) {
        JupiterNode.ownOrNew(context).confirmStart();
    }

    /** Handles the callback that follows a test, or a class. */
    public static void after(ExtensionContext context) {
        JupiterNode.ownOrNew(context).verifyIfMisused();
    }

    /** Handles the only callback that a disabled test gets, although its instance was constructed. */
    public static void beforeDestruction(ExtensionContext context) {
        JupiterClass.around(context).dropUnstartedTest();
    }

    public static boolean supports(ParameterResolver resolver, ParameterContext parameter, ExtensionContext context) {
        if (!context.getTestClass().isPresent()) {
            return false;
        }
        JupiterClass running = JupiterClass.around(context);
        return running.declarations.on(parameter.getParameter()) != null && running.leavesTo(resolver, parameter);
    }

    public static Object resolve(ParameterContext parameter, ExtensionContext context) {
        JupiterClass running = JupiterClass.around(context);
        running.forgetResolverOf(parameter);
        Declaration.Injected declaration = Objects.requireNonNull(running.declarations.on(parameter.getParameter()));
        if (parameter.getDeclaringExecutable() instanceof Constructor<?> constructor) {
            JupiterClass constructed = running.ofClass(constructor.getDeclaringClass());
            if (constructed != null) {
                return constructed.life().testToConstruct().valueOf(declaration);
            }
        }
        return JupiterNode.ownOrNew(context).lifeForParameters().valueOf(declaration);
    }

    public static <T> T construct(Invocation<T> constructor, Class<?> testClass, ExtensionContext context)
            throws Throwable {
        JupiterClass running = JupiterClass.around(context).ofClass(testClass);
        if (running == null) {
            return constructor.proceed();
        }
        T instance = running.life().testToConstruct().construct(constructor::proceed);
        if (running.hasOneInstance()) {
            running.life().share(Lists.of(instance));
        }
        return instance;
    }

    public static void runBeforeAllMethod(Invocation<Void> method, ExtensionContext context) throws Throwable {
        try {
            run(method, context);
        } finally {
            JupiterClass.around(context).life().noteSetUp();
        }
    }

    public static <T extends @Nullable Object> T runTestMethod(Invocation<T> method, ExtensionContext context)
            throws Throwable {
        if (JupiterNode.nearest(context) instanceof JupiterTest test) {
            test.life().noteMethodStarts();
            test.life().requireMockObjects();
        }
        return run(method, context);
    }

    /** Runs a method in the life of its test or class. A dynamic test finds its factory's. */
    public static <T extends @Nullable Object> T run(Invocation<T> method, ExtensionContext context) throws Throwable {
        JupiterNode<?> running = JupiterNode.nearest(context);
        return running == null ? method.proceed() : running.life().run(method::proceed);
    }
}
