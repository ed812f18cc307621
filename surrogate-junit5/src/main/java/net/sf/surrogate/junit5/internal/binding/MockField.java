package net.sf.surrogate.junit5.internal.binding;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.sf.surrogate.internal.access.Access;
import net.sf.surrogate.internal.access.PrivateFields;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** An annotated field. */
public record MockField(Field field, Variable variable) {

    /** Those that the class declares or inherits, from the topmost superclass down. */
    public static List<MockField> allOf(Class<?> testClass, boolean statics, Vocabulary vocabulary) {
        List<MockField> fields = new ArrayList<>();
        List<Class<?>> owners = new ArrayList<>(Hierarchy.of(testClass));
        Collections.reverse(owners);
        for (Class<?> owner : owners) {
            for (Field field : Hierarchy.isJdk(owner) ? new Field[0] : owner.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) != statics) {
                    continue;
                }
                String place = "field " + Values.nameOf(owner) + "." + field.getName();
                Variable variable = Variable.of(field, place, field.getType(), owner, vocabulary);
                if (variable != null) {
                    fields.add(Variable.naming(variable.label(), () -> checked(field, variable)));
                }
            }
        }
        return fields;
    }

    private static MockField checked(Field field, Variable variable) {
        MockField checked = new MockField(Access.open(field), variable);
        if (!checked.isStandIn() && Modifier.isFinal(field.getModifiers())) {
            throw Failures.badArgument("It is final, so it cannot be set. Remove final and the initialiser.");
        }
        return checked;
    }

    public boolean isStandIn() {
        return variable.request() instanceof Request.StandIn;
    }

    @Nullable
    Object read(@Nullable Object instance) {
        return PrivateFields.read(field, instance);
    }

    /** Refuses a mock object that is missing or of the wrong type when the test method starts. */
    void requireObject(@Nullable Object instance) {
        Object value = read(instance);
        if (value == null) {
            throw Failures.badState(variable.label() + ": It is still null when the test starts. Assign it in its"
                    + " initialiser or in a @BeforeEach method; for @Mock, add Mockito's extension.");
        }
        for (Class<?> type : ((Request.StandIn) variable.request()).types()) {
            if (!type.isInstance(value)) {
                throw Failures.badState(variable.label() + ": Its object is of type " + Values.nameOf(value.getClass())
                        + ", which cannot stand in for " + Values.nameOf(type) + ". Assign an instance of "
                        + Values.nameOf(type) + ".");
            }
        }
    }
}
