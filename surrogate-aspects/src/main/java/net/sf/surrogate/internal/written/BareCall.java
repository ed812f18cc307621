package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The whole of a body that only passes literals and its own parameters to a method, and so has nothing to run.
 *
 * @param operands with the receiver
 */
record BareCall(CallInstruction member, List<Pushed> operands) {
    /** What the instructions from {@code ICONST_M1} to {@code DCONST_1} push. */
    private static final List<Number> SHORT_CONSTANTS = Lists.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);

    /**
     * One operand.
     *
     * @param parameter counted with the receiver; -1 for a literal
     */
    record Pushed(
            AbstractInsnNode instruction,
            int parameter,
            @Nullable Object literal) {}

    /** Reads a body as a bare call. Returns null if it does anything more, a conversion included. */
    static @Nullable BareCall in(MethodNode body, MethodInsnNode call) {
        CallInstruction member = Objects.requireNonNull(CallInstruction.of(call));
        Type[] wanted = Type.getArgumentTypes(member.stackDescriptor());
        List<Pushed> operands = new ArrayList<>();
        for (AbstractInsnNode next = body.instructions.getFirst(); !next.equals(call); next = next.getNext()) {
            int index = operands.size();
            if (next.getOpcode() < 0) {
                continue;
            } else if (index == wanted.length || member.isConstructor()) {
                return null;
            }
            int parameter = next instanceof VarInsnNode load ? parameterOf(body, load, wanted[index]) : -1;
            Object literal = literalOf(next, wanted[index]);
            if (parameter < 0 && literal == null) {
                return null;
            }
            operands.add(new Pushed(next, parameter, literal));
        }
        return operands.size() == wanted.length ? new BareCall(member, operands) : null;
    }

    /** Returns which parameter the instruction loads, counted with the receiver; -1 unless it is passed as it is. */
    private static int parameterOf(MethodNode body, VarInsnNode load, Type wanted) {
        List<Type> parameters = new ArrayList<>(Lists.of(Type.getArgumentTypes(body.desc)));
        if ((body.access & Opcodes.ACC_STATIC) == 0) {
            parameters.add(0, Type.getType(Object.class));
        }
        int variable = 0;
        for (int i = 0; i < parameters.size(); variable += parameters.get(i++).getSize()) {
            if (variable == load.var && load.getOpcode() == wanted.getOpcode(Opcodes.ILOAD)) {
                boolean unconverted =
                        load.getOpcode() == Opcodes.ALOAD || parameters.get(i).equals(wanted);
                return unconverted ? i : -1;
            }
        }
        return -1;
    }

    private static @Nullable Object literalOf(AbstractInsnNode instruction, Type wanted) {
        int opcode = instruction.getOpcode();
        Object value = null;
        if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.DCONST_1) {
            value = SHORT_CONSTANTS.get(opcode - Opcodes.ICONST_M1);
        } else if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
            value = ((IntInsnNode) instruction).operand;
        } else if (instruction instanceof LdcInsnNode load && load.cst instanceof String text) {
            return text.intern();
        } else if (instruction instanceof LdcInsnNode load && load.cst instanceof Number number) {
            value = number;
        }
        return value instanceof Integer && wanted.getSort() != Type.INT ? null : value;
    }
}
