package net.sf.surrogate.junit5.internal.declare;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.junit5.SuppressStaticInit;
import net.sf.surrogate.junit5.Surrogate;
import org.jspecify.annotations.Nullable;

/** What one test class declares, each part resolved once. A bad part fails every time it is asked for. */
public final class ClassDeclarations {
    private final Class<?> testClass;
    private final List<Method> aroundAllTests;
    private final List<Method> aroundEachTest;
    private final Map<Parameter, Optional<Declaration.Injected>> parameters = new ConcurrentHashMap<>();
    private final Optional<Boolean> strictness;
    private @Nullable List<DeclaredField> staticFields;
    private @Nullable List<DeclaredField> instanceFields;

    /**
     * Makes the declarations of a class. The methods are those that the runner calls before or after all tests, and
     * before or after each.
     */
    public ClassDeclarations(Class<?> testClass, List<Method> aroundAllTests, List<Method> aroundEachTest) {
        this.testClass = testClass;
        this.aroundAllTests = aroundAllTests;
        this.aroundEachTest = aroundEachTest;
        strictness = strictnessOf(testClass);
    }

    public Class<?> testClass() {
        return testClass;
    }

    public synchronized List<DeclaredField> staticFields() {
        if (staticFields == null) {
            staticFields = DeclaredField.allOf(testClass, true);
        }
        return staticFields;
    }

    public synchronized List<DeclaredField> instanceFields() {
        if (instanceFields == null) {
            instanceFields = DeclaredField.allOf(testClass, false);
        }
        return instanceFields;
    }

    /** Returns the class's constructors, and the methods that the runner calls around its tests. */
    public List<Executable> setUpCode() {
        List<Executable> code = new ArrayList<>(aroundEachTest);
        code.addAll(aroundAllTests);
        code.addAll(Lists.of(testClass.getDeclaredConstructors()));
        return code;
    }

    public List<Declaration.Injected> aroundAllTests() {
        return parametersOf(aroundAllTests);
    }

    public List<Declaration.Injected> aroundEachTest() {
        return parametersOf(aroundEachTest);
    }

    public List<Declaration.Injected> parametersOf(List<Method> methods) {
        List<Declaration.Injected> declarations = new ArrayList<>();
        for (Method method : methods) {
            for (Parameter parameter : method.getParameters()) {
                Declaration.Injected declaration = on(parameter);
                if (declaration != null) {
                    declarations.add(declaration);
                }
            }
        }
        return declarations;
    }

    /**
     * Returns a parameter's declaration, or null if it is not Surrogate's. The answer is kept, since the JVM would
     * parse the annotations anew at each question.
     */
    public Declaration.@Nullable Injected on(Parameter parameter) {
        Optional<Declaration.Injected> declaration = parameters.get(parameter);
        if (declaration == null) {
            declaration = Optional.ofNullable((Declaration.Injected) Annotations.on(parameter));
            parameters.put(parameter, declaration);
        }
        return declaration.orElse(null);
    }

    /** Returns the classes whose static initialisers the test class and its supertypes suppress. */
    public Set<Class<?>> suppressedInitialisers() {
        Set<Class<?>> types = new LinkedHashSet<>();
        for (SuppressStaticInit annotation : Annotations.allOn(testClass, SuppressStaticInit.class)) {
            try {
                types.addAll(Annotations.classesOf(annotation.value(), annotation.names(), testClass));
            } catch (RuntimeException | LinkageError failure) {
                throw Annotations.labelled("@SuppressStaticInit on " + Values.nameOf(testClass), failure);
            }
        }
        return types;
    }

    /** Returns what the nearest {@code @Surrogate} on the test class says, if it has one. */
    public Optional<Boolean> strictness() {
        return strictness;
    }

    /** Returns what the nearest {@code @Surrogate} on a class or method says of strict mode, if it has one. */
    public static Optional<Boolean> strictnessOf(AnnotatedElement element) {
        List<Surrogate> found = Annotations.allOn(element, Surrogate.class);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0).strict());
    }
}
