package net.sf.surrogate.internal.weave.gates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.gate.GateSpec;
import net.sf.surrogate.internal.gate.ResultCast;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes the instructions that gates are made of, and keeps the method's stack map right without loading a class. */
final class GateCode {
    private static final String OBJECT = "java/lang/Object";
    private static final String FUNCTION = "java/util/function/Function";
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";
    private static final String BOOTSTRAP = "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/invoke/MethodType;";

    /** The visitor that takes the gates' instructions, and the method's own too. */
    final MethodVisitor out;

    private final @Nullable AnalyzerAdapter types;
    private final String gate;
    private final int ownVariables;

    /** The types of the variables and the operands at one place. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record State(Object[] variables, Object[] operands) {}

    GateCode(ClassNode owner, MethodNode method, MethodVisitor writer, String gate) {
        this.gate = gate;
        ownVariables = method.maxLocals;
        if (hasStackMap(owner, method)) {
            types = new AnalyzerAdapter(owner.name, method.access, method.name, method.desc, writer);
            out = types;
        } else {
            types = null;
            out = writer;
        }
    }

    private static boolean hasStackMap(ClassNode owner, MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction.getOpcode() == Opcodes.JSR) {
                return false;
            }
        }
        return ClassTrees.isAtLeast(owner, Opcodes.V1_6);
    }

    /**
     * Returns the types at this place, or null where the method has no stack map and so needs none. It leaves out the
     * variables beyond the method's own, in which the arguments of a deferred creation wait, because each way may put
     * other types there.
     */
    @Nullable
    State state() {
        if (types == null || types.locals == null) {
            return null;
        }
        List<Object> variables = types.locals.subList(0, Math.min(ownVariables, types.locals.size()));
        return new State(asInFrame(variables), asInFrame(types.stack));
    }

    /** Lists the types as a frame does, which has a long or a double once where the analyser has it twice. */
    private static Object[] asInFrame(List<Object> slots) {
        List<Object> listed = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            Object type = slots.get(i);
            listed.add(type);
            if (Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type)) {
                i++;
            }
        }
        return listed.toArray();
    }

    /** Places a jump's target. */
    void mark(Label label, @Nullable State state) {
        out.visitLabel(label);
        if (state != null) {
            out.visitFrame(
                    Opcodes.F_NEW,
                    state.variables().length,
                    state.variables(),
                    state.operands().length,
                    state.operands());
        }
    }

    /**
     * Places a jump's target at a gate's end, with a {@code nop} after it. The method's next instruction may have a
     * frame too, and two cannot share an offset.
     */
    void markEnd(Label label, @Nullable State state) {
        mark(label, state);
        out.visitInsn(Opcodes.NOP);
    }

    /** Jumps to the label, and returns the state that goes with it. */
    @Nullable
    State jump(int opcode, Label label) {
        State before = state();
        out.visitJumpInsn(opcode, label);
        return opcode == Opcodes.GOTO ? before : state();
    }

    void isOpen(int id, boolean withThis) {
        if (withThis) {
            out.visitVarInsn(Opcodes.ALOAD, 0);
        }
        push(id);
        callGate("isOpen", withThis ? "(Ljava/lang/Object;I)Z" : "(I)Z");
    }

    /** Writes the entry into a gate, which takes the operands from the stack and leaves an {@code Object}. */
    void enter(int id, Type[] operands) {
        identify(id, operands);
        callGate("enter", "([Ljava/lang/Object;" + LOOKUP + "I)Ljava/lang/Object;");
    }

    /** Leaves on the stack the operands as an array, the class's lookup, and the id. */
    private void identify(int id, Type[] operands) {
        collect(operands);
        out.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + LOOKUP, false);
        push(id);
    }

    /** Turns the values on the stack into an array. */
    private void collect(Type[] values) {
        push(values.length);
        out.visitTypeInsn(Opcodes.ANEWARRAY, OBJECT);
        for (int i = values.length - 1; i >= 0; i--) {
            String value = values[i].getSort() < Type.ARRAY ? values[i].getDescriptor() : "L" + OBJECT + ";";
            push(i);
            callGate("put", "(" + value + "[Ljava/lang/Object;I)[Ljava/lang/Object;");
        }
    }

    /** Writes the open way, which takes from the stack what the member takes and leaves what it gives. */
    void enter(int id, GateSpec spec) {
        if (spec.member().isOfField()) {
            enter(id, Type.getArgumentTypes(spec.member().descriptor()));
        } else {
            identify(id, Type.getArgumentTypes(spec.member().stackDescriptor()));
            callGate("standIn", "(" + LOOKUP + "I)L" + FUNCTION + ";");
            out.visitInsn(Opcodes.SWAP);
            out.visitMethodInsn(
                    Opcodes.INVOKEINTERFACE, FUNCTION, "apply", "(Ljava/lang/Object;)Ljava/lang/Object;", true);
        }
        Type result = Type.getReturnType(spec.member().stackDescriptor());
        if (result.getSort() == Type.VOID) {
            out.visitInsn(Opcodes.POP);
        } else if (spec.castsAside()) {
            ResultCast.callFor(result).accept(out);
        } else {
            ClassTrees.unbox(out, result);
        }
    }

    /** Writes a whole gate, open and closed, as one dynamic call of five bytes. */
    void callDynamically(int id, GateSpec spec) {
        out.visitInvokeDynamicInsn("call", spec.member().stackDescriptor(), bootstrap("call", "I"), id);
    }

    void reference(int id, InvokeDynamicInsnNode original) {
        Object[] constants = Arrays.copyOf(original.bsmArgs, original.bsmArgs.length + 1);
        constants[original.bsmArgs.length] = id;
        out.visitInvokeDynamicInsn(
                original.name, original.desc, bootstrap(original.bsm.getName(), "[Ljava/lang/Object;"), constants);
    }

    private Handle bootstrap(String name, String constants) {
        return new Handle(
                Opcodes.H_INVOKESTATIC, gate, name, BOOTSTRAP + constants + ")Ljava/lang/invoke/CallSite;", false);
    }

    /** Pushes consecutive variables. */
    void load(Type[] values, int firstVariable) {
        int variable = firstVariable;
        for (Type value : values) {
            out.visitVarInsn(value.getOpcode(Opcodes.ILOAD), variable);
            variable += value.getSize();
        }
    }

    /** Pops values into consecutive variables, as the reverse of {@link #load}. */
    void store(Type[] values, int firstVariable) {

        int variable = firstVariable;
        for (Type value : values) {
            variable += value.getSize();
        }
        for (int i = values.length - 1; i >= 0; i--) {
            variable -= values[i].getSize();
            out.visitVarInsn(values[i].getOpcode(Opcodes.ISTORE), variable);
        }
    }

    private void callGate(String name, String descriptor) {
        out.visitMethodInsn(Opcodes.INVOKESTATIC, gate, name, descriptor, false);
    }

    private void push(int value) {
        new InstructionAdapter(out).iconst(value);
    }
}
