package net.sf.surrogate.junit5.internal.jupiter;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.manual.ManualMocks;
import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.declare.ClassDeclarations;
import net.sf.surrogate.junit5.internal.lifecycle.ClassLife;
import net.sf.surrogate.junit5.internal.lifecycle.Life;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** A test class, or a part of one: one set of a parameterised class's arguments, or a test template. */
final class JupiterClass extends JupiterNode<ClassLife> {
    final ClassDeclarations declarations;
    final Concurrency concurrency;
    private final String id;
    private final @Nullable JupiterClass enclosing;
    private final @Nullable Method template;
    private final boolean part;
    private final Map<ParameterContext, ParameterResolver> resolvers =
            Collections.synchronizedMap(new IdentityHashMap<>(2));
    private volatile boolean startWasSeen;

    private JupiterClass(
            PlatformLaunch launch,
            String id,
            @Nullable JupiterClass enclosing,
            Class<?> testClass,
            @Nullable Method template) {
        super(launch);
        this.id = id;
        this.enclosing = enclosing;
        this.template = template;
        part = template != null || PlatformLaunch.isOfKind(id, PlatformLaunch.CLASS_INVOCATION);
        if (enclosing != null && part) {
            declarations = enclosing.declarations;
            concurrency = enclosing.concurrency;
        } else {
            declarations = new ClassDeclarations(
                    testClass,
                    methodsOf(testClass, BeforeAll.class, AfterAll.class),
                    methodsOf(testClass, BeforeEach.class, AfterEach.class));
            Concurrency outer = enclosing == null ? null : enclosing.concurrency;
            concurrency = new Concurrency(launch.isJupiterParallel(), testClass, outer);
        }
    }

    private static List<Method> methodsOf(
            Class<?> testClass, Class<? extends Annotation> before, Class<? extends Annotation> after) {
        List<Method> methods = new ArrayList<>(
                AnnotationSupport.findAnnotatedMethods(testClass, before, HierarchyTraversalMode.TOP_DOWN));
        methods.addAll(AnnotationSupport.findAnnotatedMethods(testClass, after, HierarchyTraversalMode.TOP_DOWN));
        return methods;
    }

    /** Returns the context itself if it is a class's, else the nearest such above it, or null if there is none. */
    private static @Nullable ExtensionContext classContextOf(@Nullable ExtensionContext start) {
        ExtensionContext context = start;
        while (context != null
                && (!context.getTestClass().isPresent()
                        || context.getTestMethod().isPresent())) {
            context = context.getParent().orElse(null);
        }
        return context;
    }

    /** Returns the class that the context is, or lies within. */
    static JupiterClass around(ExtensionContext context) {
        return of(Objects.requireNonNull(classContextOf(context)));
    }

    /** Finds or makes the node for the context of a class, or of a part of one. */
    static JupiterClass of(ExtensionContext context) {
        if (ownOf(context) instanceof JupiterClass known) {
            return known;
        }
        ExtensionContext above = classContextOf(context.getParent().orElse(null));
        JupiterClass enclosing = above == null ? null : of(above);
        PlatformLaunch launch = enclosing == null ? EngineRun.launchOf(context) : enclosing.launch;
        synchronized (context) {
            if (ownOf(context) instanceof JupiterClass known) {
                return known;
            }
            JupiterClass running = at(
                    launch,
                    context.getUniqueId(),
                    enclosing,
                    context.getRequiredTestClass(),
                    context.getTestMethod().orElse(null));
            running.attachTo(context);
            return running;
        }
    }

    /** Finds or makes the node for a unique id, whether the listener or the extension asks first. */
    static JupiterClass at(
            PlatformLaunch launch,
            String id,
            @Nullable JupiterClass enclosing,
            Class<?> testClass,
            @Nullable Method template) {
        AutoCloseable known = launch.classes.get(id);
        if (known == null) {
            JupiterClass made = new JupiterClass(launch, id, enclosing, testClass, template);
            known = Backports.orElse(launch.classes.putIfAbsent(id, made), made);
        }
        return (JupiterClass) known;
    }

    /**
     * Finds the node of a test class, among this one and those that enclose it. JUnit may give an enclosing class's
     * constructor the nested test's context.
     */
    @Nullable
    JupiterClass ofClass(Class<?> testClass) {
        if (!part && declarations.testClass() == testClass) {
            return this;
        }
        return enclosing == null ? null : enclosing.ofClass(testClass);
    }

    @Override
    ClassLife open() {
        boolean alone = concurrency.runsAlone(template);
        if (!part) {
            Startup.prepareFor(declarations.testClass(), !alone);
        }
        if (enclosing == null) {
            return new ClassLife(declarations, launch, alone, launch.settings().strict());
        }
        if (template == null) {
            return enclosing.life().nested(declarations, alone);
        }
        return enclosing.life().forArgumentsOf(template, alone);
    }

    @Override
    void bind(ClassLife life) {
        if (!part) {
            life.bindStatics();
        }
    }

    @Override
    void start() {
        startWasSeen = true;
        super.start();
    }

    /**
     * Returns the life that supplies parameters, and starts it only for a part. A class that has not started runs tests
     * without Surrogate too, which must not be bound to it.
     */
    @Override
    Life lifeForParameters() {
        return part ? super.lifeForParameters() : life();
    }

    @Override
    boolean hasNoCallbacks() {
        return part;
    }

    boolean hasOneInstance() {
        ExtensionContext own = context;
        return own != null && own.getTestInstanceLifecycle().orElse(null) == TestInstance.Lifecycle.PER_CLASS;
    }

    /** Shares the instances that serve the whole class, in case the extension did not see their constructors. */
    void shareInstances() {
        if (enclosing != null) {
            enclosing.shareInstances();
        }
        ExtensionContext own = context;
        if (own != null && !part) {
            own.getTestInstances().ifPresent(instances -> life().share(instances.getAllInstances()));
        }
    }

    /** Drops the mocks of constructors that this thread ran for a test that did not start. */
    void dropUnstartedTest() {
        ClassLife.dropUnstartedTest();
        for (JupiterClass type = this; type != null; type = type.enclosing) {
            ManualMocks.takeFromConstructorOf(type.declarations.testClass());
        }
    }

    /** Refuses a test that would share a mock with one that runs at the same time. */
    @SuppressWarnings("ReferenceEquality")
    void refuseMocksSharedWith(ExtensionContext test) {
        if (enclosing != null) {
            enclosing.refuseMocksSharedWith(test);
        }
        for (ExtensionContext below = test;
                below != null && below != context && !concurrency.serialisesItsTests();
                below = below.getParent().orElse(null)) {
            if (below.getExecutionMode() == ExecutionMode.CONCURRENT) {
                life().refuseSharedMocks(
                                "Make it an instance field under the default lifecycle, or a test's parameter, or annotate the class"
                                        + " with @Execution(SAME_THREAD).");
                return;
            }
        }
    }

    /**
     * Tells whether this resolver was the first to ask for the parameter. JUnit refuses a parameter that two resolvers
     * support, as they would if the extension is registered twice.
     */
    @SuppressWarnings("ReferenceEquality")
    boolean leavesTo(ParameterResolver resolver, ParameterContext parameter) {
        ParameterResolver first = resolvers.putIfAbsent(parameter, resolver);
        return first == null || first == resolver;
    }

    void forgetResolverOf(ParameterContext parameter) {
        resolvers.remove(parameter);
    }

    /**
     * Ends the life. After a set of arguments whose start was not seen, it also rewinds the class to its set-up: with
     * no listener, a parameterised class's hooks run before that set has a life to undo them.
     */
    @Override
    public synchronized void close() {
        launch.classes.remove(id, this);
        try {
            super.close();
        } finally {
            ClassLife outer = enclosing == null ? null : enclosing.lifeIfOpen();
            if (outer != null && part && template == null && !startWasSeen) {
                outer.rewindToSetUp();
            }
        }
    }
}
