package net.sf.surrogate.internal.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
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

    private final Map<AbstractInsnNode, Set<Use>> uses = new HashMap<>();

    /**
     * What may have made one operand.
     *
     * @param parameter the method's own parameter that it may be, counted with the receiver; -1 for none
     * @param boxed whether it may be a box around what was made
     * @param elements by index, those that the method stored in an array of its own making, as it does for varargs;
     *     null for any other operand
     */
    public record Origin(
            Set<AbstractInsnNode> makers,
            int parameter,
            boolean boxed,
            @Nullable Map<Integer, Origin> elements) {
        /** Returns the constant that is the operand's only maker, or null if there is no such one. */
        public @Nullable Object constant() {
            return makers.size() == 1 && makers.iterator().next() instanceof LdcInsnNode load ? load.cst : null;
        }
    }

    /** An instruction that does something with a value, and which of its operands that is. */
    static final class Use {
        final AbstractInsnNode user;
        final int operand;

        Use(AbstractInsnNode user, int operand) {
            this.user = user;
            this.operand = operand;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Use use && user.equals(use.user) && operand == use.operand;
        }

        @Override
        public int hashCode() {
            return user.hashCode() + operand;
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
        int receivers = call.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1;
        int count = Type.getArgumentCount(call.desc) + receivers;
        List<Origin> origins = new ArrayList<>();
        for (int depth = count; frames[method.instructions.indexOf(call)] != null && depth > 0; depth--) {
            origins.add(takenBy(call, depth));
        }
        return origins;
    }

    /** Returns the origin of an instruction's operand. The top of the stack has depth 1. */
    Origin takenBy(AbstractInsnNode instruction, int depth) {
        Set<AbstractInsnNode> makers = makersAt(instruction, depth);
        return originOf(makers, elementsOf(makers));
    }

    Set<Use> usesOf(AbstractInsnNode maker) {
        return uses.getOrDefault(maker, Sets.of());
    }

    /** Tells whether the operand is only read: from a constant, a variable, or a field or an element of such a one. */
    public boolean isRead(Origin origin) {
        Deque<AbstractInsnNode> open = new ArrayDeque<>(origin.makers());
        Set<AbstractInsnNode> seen = new HashSet<>();
        while (!open.isEmpty()) {
            AbstractInsnNode maker = open.pop();
            int opcode = maker.getOpcode();
            if (opcode == Opcodes.GETFIELD || opcode == Opcodes.AALOAD) {
                if (seen.add(maker)) {
                    open.addAll(makersAt(maker, opcode == Opcodes.GETFIELD ? 1 : 2));
                }
            } else if (opcode > Opcodes.ALOAD && opcode != Opcodes.GETSTATIC) {
                return false;
            }
        }
        return !origin.boxed();
    }

    private Set<AbstractInsnNode> makersAt(AbstractInsnNode instruction, int depth) {
        Frame<SourceValue> frame = frames[method.instructions.indexOf(instruction)];
        return frame.getStack(frame.getStackSize() - depth).insns;
    }

    private Origin originOf(Set<AbstractInsnNode> sources, @Nullable Map<Integer, Origin> elements) {
        Set<AbstractInsnNode> makers = new HashSet<>();
        int parameter = -1;
        for (AbstractInsnNode source : sources) {
            parameter = Math.max(parameter, parameters.indexOf(source));
            if (!(source instanceof MethodInsnNode call && CompilersCalls.isBoxing(call))) {
                makers.add(source);
            }
        }
        return new Origin(makers, parameter, makers.size() < sources.size(), elements);
    }

    private @Nullable Map<Integer, Origin> elementsOf(Set<AbstractInsnNode> makers) {
        int made = makers.size() == 1 ? makers.iterator().next().getOpcode() : Opcodes.NOP;
        if (made != Opcodes.ANEWARRAY && made != Opcodes.NEWARRAY) {
            return null;
        }
        Map<Integer, Origin> elements = new HashMap<>();
        for (Use use : usesOf(makers.iterator().next())) {
            if (storesElement(use.user) && use.operand == 0) {
                Integer index = constantIn(makersAt(use.user, 2));
                if (index == null || elements.put(index, originOf(makersAt(use.user, 1), null)) != null) {
                    return null;
                }
            }
        }
        return elements;
    }

    static boolean storesElement(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.IASTORE && instruction.getOpcode() <= Opcodes.SASTORE;
    }

    private static @Nullable Integer constantIn(Set<AbstractInsnNode> makers) {
        AbstractInsnNode maker = makers.iterator().next();
        if (makers.size() > 1) {
            return null;
        }
        if (maker instanceof IntInsnNode push) {
            return push.operand;
        }
        boolean isShort = maker.getOpcode() >= Opcodes.ICONST_0 && maker.getOpcode() <= Opcodes.ICONST_5;
        return isShort ? maker.getOpcode() - Opcodes.ICONST_0 : null;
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
        public SourceValue newExceptionValue(TryCatchBlockNode block, Frame<SourceValue> handler, Type type) {
            return new SourceValue(1, new InsnNode(Opcodes.ATHROW));
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            SourceValue result = super.unaryOperation(instruction, value);
            int opcode = instruction.getOpcode();
            if (opcode == Opcodes.CHECKCAST || (opcode >= Opcodes.I2L && opcode <= Opcodes.I2S)) {
                return new SourceValue(result.size, value.insns);
            }
            noteUses(instruction, Lists.of(value));
            return result;
        }

        @Override
        public SourceValue binaryOperation(AbstractInsnNode instruction, SourceValue first, SourceValue second) {
            noteUses(instruction, Lists.of(first, second));
            return super.binaryOperation(instruction, first, second);
        }

        @Override
        public SourceValue ternaryOperation(
                AbstractInsnNode instruction, SourceValue array, SourceValue index, SourceValue element) {
            noteUses(instruction, Lists.of(array, index, element));
            return super.ternaryOperation(instruction, array, index, element);
        }

        @Override
        public SourceValue naryOperation(AbstractInsnNode instruction, List<? extends SourceValue> values) {
            SourceValue result = super.naryOperation(instruction, values);
            if (instruction instanceof MethodInsnNode call && CompilersCalls.isBoxing(call)) {
                Set<AbstractInsnNode> sources = new HashSet<>(values.get(0).insns);
                sources.add(call);
                return new SourceValue(result.size, sources);
            }
            if (instruction instanceof MethodInsnNode call
                    && (CompilersCalls.isUnboxing(call) || CompilersCalls.passesOperandOn(call))) {
                return new SourceValue(result.size, values.get(0).insns);
            }
            if (!CompilersCalls.isKotlinCheck(instruction)) {
                noteUses(instruction, values);
            }
            return result;
        }

        private void noteUses(AbstractInsnNode user, List<? extends SourceValue> values) {
            for (int i = 0; i < values.size(); i++) {
                for (AbstractInsnNode maker : values.get(i).insns) {
                    uses.putIfAbsent(maker, new HashSet<>());
                    uses.get(maker).add(new Use(user, i));
                }
            }
        }
    }
}
