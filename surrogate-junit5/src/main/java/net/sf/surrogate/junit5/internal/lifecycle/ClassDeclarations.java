package net.sf.surrogate.junit5.internal.lifecycle;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.junit5.internal.binding.MockField;
import net.sf.surrogate.junit5.internal.binding.Variable;
import net.sf.surrogate.junit5.internal.binding.Vocabulary;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** One test class's annotated fields and parameters, each resolved once. A bad one fails every time it is asked for. */
final class ClassDeclarations {
    private final Class<?> testClass;
    private final Vocabulary vocabulary;
    private final Map<Parameter, Optional<Variable>> parameters = new ConcurrentHashMap<>();
    private @Nullable List<MockField> instanceFields;
    private @Nullable List<Variable> aroundEachTest;

    ClassDeclarations(Class<?> testClass, Vocabulary vocabulary) {
        this.testClass = testClass;
        this.vocabulary = vocabulary;
    }

    Class<?> testClass() {
        return testClass;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    List<MockField> staticFields() {
        return MockField.allOf(testClass, true, vocabulary);
    }

    synchronized List<MockField> instanceFields() {
        if (instanceFields == null) {
            instanceFields = MockField.allOf(testClass, false, vocabulary);
        }
        return instanceFields;
    }

    List<Variable> aroundAllTests() {
        return parametersOf(List.of(BeforeAll.class, AfterAll.class));
    }

    synchronized List<Variable> aroundEachTest() {
        if (aroundEachTest == null) {
            aroundEachTest = parametersOf(List.of(BeforeEach.class, AfterEach.class));
        }
        return aroundEachTest;
    }

    private List<Variable> parametersOf(List<Class<? extends Annotation>> kinds) {
        List<Variable> variables = new ArrayList<>();
        for (Class<? extends Annotation> kind : kinds) {
            for (Method method :
                    AnnotationSupport.findAnnotatedMethods(testClass, kind, HierarchyTraversalMode.TOP_DOWN)) {
                variables.addAll(parametersOf(method));
            }
        }
        return variables;
    }

    List<Variable> parametersOf(Method method) {
        List<Variable> variables = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            variableOf(parameter).ifPresent(variables::add);
        }
        return variables;
    }

    /** Empty for a parameter that is not Surrogate's. The JVM would parse its annotations anew at each question. */
    Optional<Variable> variableOf(Parameter parameter) {
        Optional<Variable> variable = parameters.get(parameter);
        if (variable == null) {
            variable = Optional.ofNullable(Variable.of(parameter, vocabulary));
            parameters.put(parameter, variable);
        }
        return variable;
    }
}
