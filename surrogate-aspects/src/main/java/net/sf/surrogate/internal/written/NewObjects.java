package net.sf.surrogate.internal.written;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Notes the objects that one run of a body makes, to tell which of its operands no other call can have or equal. */
final class NewObjects {
    private final Class<?> host;

    /** The makers of the inner lambdas, and of the new objects that have no {@code equals}. */
    private final Set<AbstractInsnNode> unequal = new HashSet<>();

    private boolean madeUnequalObject;
    private boolean calledFactory;

    NewObjects(Class<?> host) {
        this.host = host;
    }

    /** Hears that an instruction has given its result. */
    void note(AbstractInsnNode maker) {
        calledFactory |= mayBeFactory(maker);
        if (maker instanceof InvokeDynamicInsnNode) {
            unequal.add(maker);
        } else if (maker instanceof TypeInsnNode creation
                && equalsOnlyItself(CalledMembers.load(creation.desc, host))) {
            unequal.add(maker);
            // A concatenation that is compiled for Java 8 makes a builder, which its result does not hold.
            madeUnequalObject |= !creation.desc.equals("java/lang/StringBuilder");
        }
    }

    Operand.Making makingOf(LambdaBody.Source source, @Nullable Object value) {
        if (source.isRead()) {
            return Operand.Making.READ;
        }
        if (value == null
                || value instanceof String
                || Assignment.unboxed(value.getClass()).isPrimitive()) {
            return Operand.Making.COMPUTED;
        }
        boolean isAlone = !value.getClass().isArray() && equalsOnlyItself(value.getClass());
        if (isAlone && source.isOnlyPassed() && !Collections.disjoint(source.makers(), unequal)) {
            return Operand.Making.UNEQUAL;
        }
        boolean mayBeNew = madeUnequalObject
                || (isAlone
                        && source.makers().stream()
                                .anyMatch(maker -> mayBeFactory(maker)
                                        || (calledFactory && maker.getOpcode() == Opcodes.GETFIELD)));
        return mayBeNew && source.isOnlyPassed() ? Operand.Making.MAYBE_UNEQUAL : Operand.Making.COMPUTED;
    }

    private static boolean mayBeFactory(AbstractInsnNode maker) {
        return maker instanceof MethodInsnNode call && call.getOpcode() == Opcodes.INVOKESTATIC;
    }

    private static boolean equalsOnlyItself(Class<?> type) {
        try {
            return type.getMethod("equals", Object.class).getDeclaringClass() == Object.class;
        } catch (NoSuchMethodException impossible) {
            throw Failures.unwrapped(impossible);
        }
    }
}
