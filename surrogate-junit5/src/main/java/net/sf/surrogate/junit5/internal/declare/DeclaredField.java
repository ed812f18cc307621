package net.sf.surrogate.junit5.internal.declare;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** An annotated field. Its methods take null for the instance of a static one. */
public record DeclaredField(Field field, Declaration declaration) {

    /** Returns the annotated fields that the class declares or inherits, from the topmost superclass down. */
    static List<DeclaredField> allOf(Class<?> testClass, boolean statics) {
        List<DeclaredField> fields = new ArrayList<>();
        List<Class<?>> owners = new ArrayList<>(Hierarchy.of(testClass));
        Collections.reverse(owners);
        for (Class<?> owner : owners) {
            if (Hierarchy.isJdk(owner)) {
                continue;
            }
            for (Field field : owner.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) != statics) {
                    continue;
                }
                Declaration declaration = Annotations.on(field);
                if (declaration != null) {
                    fields.add(checked(field, declaration));
                }
            }
        }
        return fields;
    }

    private static DeclaredField checked(Field field, Declaration declaration) {
        try {
            if (declaration.injected() != null && Modifier.isFinal(field.getModifiers())) {
                throw Failures.badArgument("It is final, so it cannot be set. Remove final and the initialiser.");
            }
            return new DeclaredField(Access.open(field), declaration);
        } catch (RuntimeException misuse) {
            throw Annotations.labelled(declaration.label(), misuse);
        }
    }

    public @Nullable Object read(@Nullable Object instance) {
        return PrivateFields.read(field, instance);
    }

    public void write(@Nullable Object instance, Object value) {
        PrivateFields.write(field, instance, value);
    }

    /** Refuses a mock object that is missing or of the wrong type when the test method starts. */
    public void requireObject(@Nullable Object instance) {
        Object value = read(instance);
        if (value == null) {
            throw Failures.badState(declaration.label() + ": It is still null when the test starts. Assign it in its"
                    + " initialiser or in a @BeforeEach method; for @Mock, add Mockito's extension."
                    + " Or add @MockObject, and Surrogate makes the object.");
        }
        for (Class<?> type : ((Declaration.OfObject) declaration).types()) {
            if (!type.isInstance(value)) {
                throw Failures.badState(declaration.label() + ": Its object is of type "
                        + Values.nameOf(value.getClass()) + ", which cannot stand in for " + Values.nameOf(type)
                        + ". Assign an instance of " + Values.nameOf(type) + ".");
            }
        }
    }
}
