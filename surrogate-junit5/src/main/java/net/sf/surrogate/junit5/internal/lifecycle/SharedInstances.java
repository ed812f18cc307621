package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.junit5.internal.declare.DeclaredField;
import org.jspecify.annotations.Nullable;

/** Test instances that serve all the tests of a class, as under {@code PER_CLASS}, and the mocks that they hold. */
final class SharedInstances {
    private final List<Object> instances;
    private final Consumer<Scope> constructorsMocks;
    private final IdentityHashMap<Mock, Runnable> startingPoints = new IdentityHashMap<>();
    private @Nullable String label;

    /** Gives the fields their mocks for good, and ends the life in which the instances were constructed. */
    SharedInstances(List<Object> instances, TestLife construction, ClassLife type) {
        this.instances = instances;
        try (construction) {
            for (Object instance : instances) {
                construction.claimAdditionsOf(instance);
            }
            constructorsMocks = construction.scope.copier();
            type.report.addRemembered(construction.scope.usage().remembered().all());
            for (Object instance : instances) {
                for (DeclaredField field : type.declarationsOf(instance).instanceFields()) {
                    if (field.declaration().injected() != null) {
                        construction.bind(field, instance);
                        label = field.declaration().label();
                    }
                }
            }
            for (Mock mock : construction.scope.usage().registered()) {
                if (!construction.startingPoints.containsKey(mock)) {
                    type.report.addRemembered(mock.remembered().all());
                    startingPoints.put(mock, mock.checkpoint());
                }
            }
            if (label == null
                    && (!startingPoints.isEmpty()
                            || construction.scope.mockObjects().nameOfOwn() != null)) {
                label = "A mock from the constructor of " + Values.nameOf(type.declarations.testClass());
            }
            type.scope.declared().reserve(construction.scope.declared());
            // What such a constructor does to a static mock is part of the class's set-up, and stays.
            construction.startingPoints.clear();
        }
    }

    /** Tells whether the instance is in the list, by identity, since a test class may have its own {@code equals}. */
    @SuppressWarnings("ReferenceEquality")
    static boolean isAmong(Object instance, List<Object> instances) {
        for (Object other : instances) {
            if (other == instance) {
                return true;
            }
        }
        return false;
    }

    boolean include(Object instance) {
        return isAmong(instance, instances);
    }

    /** Names one of the mocks that the tests share, if there is any. */
    @Nullable
    String label() {
        return label;
    }

    /** Takes the mocks back to what the constructors left, now and when the test ends. */
    void rewindFor(TestLife test) {
        startingPoints.forEach(test::startFrom);
    }

    void addTo(Scope test) {
        constructorsMocks.accept(test);
    }

    void warnOfStubsIn(Scope ofClass) {
        for (Mock mock : startingPoints.keySet()) {
            if (ofClass.usage().takeUnregistered(mock)) {
                Failures.warn("@BeforeAll stubbed " + mock.member() + " through an instance field, which starts clean"
                        + " for every test. Make the field static, or stub it in @BeforeEach.");
            }
        }
    }
}
