package net.sf.surrogate.junit5.internal.declare;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import net.sf.surrogate.internal.io.Allowed;
import net.sf.surrogate.internal.io.IoGuard;
import net.sf.surrogate.internal.io.MockedEnvironment;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.statics.FreshState;
import net.sf.surrogate.junit5.FreshStatics;
import net.sf.surrogate.junit5.MockEnv;
import net.sf.surrogate.junit5.NoRealIo;
import org.jspecify.annotations.Nullable;

/** Puts the annotations into effect that go on a test class or a test method, and change what its code runs in. */
public final class Surroundings {
    private Surroundings() {}

    /** Applies those of a test method, or of a test class and its supertypes, over what the scope has. */
    public static void declareIn(
            Scope scope, AnnotatedElement element, Class<?> testClass, Supplier<Settings> settings) {
        SuppressedConstructors.declareIn(scope, element);
        for (FreshStatics annotation : Annotations.allOn(element, FreshStatics.class)) {
            apply(annotation, element, () -> FreshState.putIn(scope, classesOf(annotation, testClass)));
        }
        List<MockEnv> environments = Annotations.allOn(element, MockEnv.class);
        Collections.reverse(environments);
        for (MockEnv annotation : environments) {
            apply(annotation, element, () -> MockedEnvironment.setIn(scope, variablesOf(annotation)));
        }
        for (NoRealIo annotation : Annotations.allOn(element, NoRealIo.class)) {
            apply(
                    annotation,
                    element,
                    () -> IoGuard.forbidIn(
                            scope,
                            Allowed.of(
                                    Lists.of(annotation.allowHosts()),
                                    Lists.of(annotation.allowPaths()),
                                    Lists.of(annotation.allowCommands())),
                            settings.get(),
                            testClass));
        }
    }

    /** Tells whether a test class names a class in {@code @FreshStatics}. */
    public static boolean isFreshIn(Class<?> testClass, Class<?> type) {
        Set<Class<?>> named = new HashSet<>();
        for (FreshStatics annotation : Annotations.allOn(testClass, FreshStatics.class)) {
            apply(annotation, testClass, () -> named.addAll(classesOf(annotation, testClass)));
        }
        return named.contains(type);
    }

    private static List<Class<?>> classesOf(FreshStatics annotation, Class<?> testClass) {
        List<Class<?>> types = Annotations.classesOf(annotation.value(), annotation.names(), testClass);
        if (types.isEmpty()) {
            throw Failures.badArgument("It names no class. Write it like @FreshStatics(Config.class).");
        }
        return types;
    }

    private static void apply(Annotation annotation, AnnotatedElement element, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError failure) {
            String place = element instanceof Method method ? method.getName() : Values.nameOf((Class<?>) element);
            throw Annotations.labelled("@" + annotation.annotationType().getSimpleName() + " on " + place, failure);
        }
    }

    private static Map<String, @Nullable String> variablesOf(MockEnv annotation) {
        Map<String, @Nullable String> variables = new LinkedHashMap<>();
        for (String assignment : annotation.value()) {
            int sign = assignment.indexOf('=');
            if (sign < 0) {
                throw Failures.badArgument(
                        Values.describe(assignment) + " has no value. Write it like STAGE=qa, or name it in unset.");
            }
            putOnce(assignment.substring(0, sign), assignment.substring(sign + 1), variables);
        }
        for (String name : annotation.unset()) {
            putOnce(name, null, variables);
        }
        return variables;
    }

    private static void putOnce(String name, @Nullable String value, Map<String, @Nullable String> variables) {
        if (variables.containsKey(name)) {
            throw Failures.badArgument("It names " + name + " twice. Keep one.");
        }
        variables.put(name, value);
    }
}
