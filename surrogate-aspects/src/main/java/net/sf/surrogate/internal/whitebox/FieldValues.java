package net.sf.surrogate.internal.whitebox;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.StaticFinal;
import net.sf.surrogate.internal.gate.FieldGate;
import net.sf.surrogate.internal.guard.GateRequest;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Reads and sets fields. A static final one keeps its value, and gates give its readers the test's instead. */
public final class FieldValues {
    private FieldValues() {}

    public static @Nullable Object read(Field field, Object target) {
        if (CurrentScope.get().substitutes().get(field) instanceof FieldGate.Value given) {
            return given.value();
        }
        return PrivateFields.read(Access.open(field), target);
    }

    public static void write(Field field, Object target, @Nullable Object value) {
        String name = PrivateFields.nameOf(field);
        if (!Assignment.fits(value, field.getType())) {
            throw Failures.badArgument(name + " is of type " + Values.nameOf(field.getType()) + ", so it cannot hold "
                    + Values.describeWithType(value) + ". Give a value of that type.");
        }
        Object fitted = Assignment.widened(value, field.getType());
        Class<?> owner = field.getDeclaringClass();
        boolean isFinal = Modifier.isFinal(field.getModifiers());
        if (isFinal && Modifier.isStatic(field.getModifiers())) {
            substitute(field, fitted);
        } else if (isFinal && (Backports.isRecord(owner) || Backports.isHidden(owner))) {
            throw Failures.badArgument("The JVM forbids setting " + name + ", because it is a final field of a record"
                    + " or lambda. Make a new instance, or mock the accessor.");
        } else {
            PrivateFields.write(Access.open(field), target, fitted);
        }
    }

    private static void substitute(Field field, @Nullable Object value) {
        String name = PrivateFields.nameOf(field);
        Class<?> owner = field.getDeclaringClass();
        ClassLoader loader = Backports.orElse(owner.getClassLoader(), Jdk.RUNNING.platformLoader());
        for (StaticFinal declared : StaticFinal.declaredBy(ClassFiles.nameOf(owner), loader)) {
            if (declared.isConstant() && declared.name().equals(field.getName())) {
                throw Failures.badArgument(name + " is a compile-time constant, so the compiler has copied its value"
                        + " into the code that reads it. Mock the method that uses it, or give it an initialiser that"
                        + " is no constant expression.");
            }
        }
        Scope scope = CurrentScope.get();
        if (scope.owner() == null) {
            throw Failures.badState(name + " cannot be set here, because it is static and final. Such a field has"
                    + " another value only until a test ends, and no test that uses Surrogate is running on this"
                    + " thread. Annotate the test class with @Surrogate, or in JUnit 4 give it a SurrogateRule,"
                    + " which for @BeforeClass is a @ClassRule.");
        }
        PlannedMember read =
                PlannedMember.ofField(ClassFiles.nameOf(owner), field.getName(), Type.getDescriptor(field.getType()));
        List<Class<?>> toWeave = Hierarchy.isJdk(owner) ? Lists.of() : Lists.of(owner);
        GateRequest gates = new GateRequest(
                "A value for " + name, Lists.of(read), toWeave, "Pass the class and the field's name as literals");
        gates.run();
        // An initialiser that ran later would derive other fields from the test's value, and those would outlast the
        // test.
        Classes.initialise(owner);
        scope.substitutes().put(new FieldGate.Value(field, value), gates);
    }
}
