package net.sf.surrogate.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Traces the operands of a method's calls to what made them, through variables, casts and boxing. */
public final class Origins {
    private final MethodNode method;
    private final Frame<SourceValue>[] frames;

    /** The instructions that stand for the method's parameters, the receiver first. */
    private final List<AbstractInsnNode> parameters = new ArrayList<>();

    /**
     * What may have made one operand.
     *
     * @param parameter the method's own parameter that it may be, counted with the receiver; -1 for none
     * @param position of the first maker in the method, which tells the order of evaluation
     * @param elements those of an array that the method filled itself, as it does for varargs
     */
    public record Origin(Set<AbstractInsnNode> makers, int parameter, int position, List<Origin> elements) {
        /** Returns the constant that is the operand's only maker, or null if there is no such one. */
        public @Nullable Object constant() {
            return makers.size() == 1 && makers.iterator().next() instanceof LdcInsnNode load ? load.cst : null;
        }
    }

    public Origins(String owner, MethodNode method) throws AnalyzerException {
        this.method = method;
        frames = new Analyzer<>(new Tracer()).analyze(owner, method);
    }

    /**
     * Returns the origins of a call's operands, or none if the call cannot be reached. The receiver comes first, and
     * for a constructor it is its {@code new}.
     */
    public List<Origin> of(MethodInsnNode call) {
        Frame<SourceValue> frame = frames[method.instructions.indexOf(call)];
        int receivers = call.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1;
        int count = Type.getArgumentCount(call.desc) + receivers;
        List<Origin> origins = new ArrayList<>();
        for (int i = count; frame != null && i > 0; i--) {
            SourceValue value = frame.getStack(frame.getStackSize() - i);
            origins.add(originOf(value, elementsOf(value)));
        }
        return origins;
    }

    private Origin originOf(SourceValue value, List<Origin> elements) {
        int parameter = -1;
        int position = Integer.MAX_VALUE;
        for (AbstractInsnNode maker : value.insns) {
            if (parameters.contains(maker)) {
                parameter = parameters.indexOf(maker);
            } else {
                position = Math.min(position, method.instructions.indexOf(maker));
            }
        }
        return new Origin(value.insns, parameter, position, elements);
    }

    private List<Origin> elementsOf(SourceValue array) {
        int made = array.insns.size() == 1 ? array.insns.iterator().next().getOpcode() : Opcodes.NOP;
        List<Origin> elements = new ArrayList<>(0);
        for (int i = 0; (made == Opcodes.ANEWARRAY || made == Opcodes.NEWARRAY) && i < frames.length; i++) {
            int opcode = method.instructions.get(i).getOpcode();
            Frame<SourceValue> frame = frames[i];
            if (frame != null
                    && opcode >= Opcodes.IASTORE
                    && opcode <= Opcodes.SASTORE
                    && frame.getStack(frame.getStackSize() - 3).equals(array)) {
                elements.add(originOf(frame.getStack(frame.getStackSize() - 1), List.of()));
            }
        }
        return elements;
    }

    private final class Tracer extends SourceInterpreter {
        Tracer() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue newParameterValue(boolean isInstanceMethod, int variable, Type type) {
            AbstractInsnNode parameter = new VarInsnNode(Opcodes.ALOAD, variable);
            parameters.add(parameter);
            return new SourceValue(type.getSize(), parameter);
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            SourceValue result = super.unaryOperation(instruction, value);
            int opcode = instruction.getOpcode();
            boolean converts = opcode == Opcodes.CHECKCAST || (opcode >= Opcodes.I2L && opcode <= Opcodes.I2S);
            return converts ? new SourceValue(result.size, value.insns) : result;
        }

        @Override
        public SourceValue naryOperation(AbstractInsnNode instruction, List<? extends SourceValue> values) {
            SourceValue result = super.naryOperation(instruction, values);
            if (instruction instanceof MethodInsnNode call
                    && (LastCalls.isBoxing(call) || LastCalls.isUnboxing(call))) {
                return new SourceValue(result.size, values.get(0).insns);
            }
            return result;
        }
    }
}
