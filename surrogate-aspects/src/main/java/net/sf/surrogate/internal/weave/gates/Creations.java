package net.sf.surrogate.internal.weave.gates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * Follows each object of a method from its {@code new} to its constructor call. Calls that have no {@code new} are
 * this(..) and super(..).
 */
final class Creations {
    private final MethodNode method;
    private final Frame<BasicValue>[] frames;
    private final Map<AbstractInsnNode, Creation> byCall = new HashMap<>();

    /**
     * Where the uninitialised object is held when its constructor is called.
     *
     * @param copiesOnStack how many copies lie right beneath the receiver; -1 if one lies deeper
     * @param variables those that hold a copy, as javac has it around a {@code switch} with a {@code try}
     */
    record Creation(TypeInsnNode start, int copiesOnStack, List<Integer> variables) {
        boolean canBeDeferred() {
            return copiesOnStack == 0 || copiesOnStack == 1;
        }
    }

    Creations(String owner, MethodNode method) throws AnalyzerException {
        this.method = method;
        frames = new Analyzer<>(new Tracker(method.name.equals(MockedMember.CONSTRUCTOR))) {
            @Override
            protected Frame<BasicValue> newFrame(int variables, int operands) {
                return new InitialisingFrame(variables, operands);
            }

            @Override
            protected Frame<BasicValue> newFrame(Frame<? extends BasicValue> frame) {
                return newFrame(frame.getLocals(), frame.getMaxStackSize()).init(frame);
            }
        }.analyze(owner, method);
        for (int i = 0; i < frames.length; i++) {
            if (frames[i] != null
                    && method.instructions.get(i) instanceof MethodInsnNode call
                    && call.name.equals(MockedMember.CONSTRUCTOR)) {
                int receiver = frames[i].getStackSize() - Type.getArgumentCount(call.desc) - 1;
                if (frames[i].getStack(receiver) instanceof Uninitialised object && object.start != null) {
                    byCall.put(call, creationOf(object.start, frames[i], receiver));
                }
            }
        }
    }

    private static Creation creationOf(TypeInsnNode start, Frame<BasicValue> frame, int receiver) {
        BasicValue object = frame.getStack(receiver);
        int copies = 0;
        for (int depth = 1; depth <= receiver && copies >= 0; depth++) {
            if (object.equals(frame.getStack(receiver - depth))) {
                boolean adjoins = copies == depth - 1;
                copies = adjoins ? depth : -1;
            }
        }
        List<Integer> variables = new ArrayList<>(0);
        for (int variable = 0; variable < frame.getLocals(); variable++) {
            if (object.equals(frame.getLocal(variable))) {
                variables.add(variable);
            }
        }
        return new Creation(start, copies, variables);
    }

    /** Returns the creation that a constructor call ends; null for this(..), super(..) and unreachable code. */
    @Nullable
    Creation of(@Nullable AbstractInsnNode call) {
        return byCall.get(call);
    }

    /** Returns the constructor calls of a {@code new}. There may be several, among which Groovy's code chooses. */
    Map<AbstractInsnNode, Creation> callsAfter(TypeInsnNode start) {
        Map<AbstractInsnNode, Creation> calls = new HashMap<>();
        for (Map.Entry<AbstractInsnNode, Creation> call : byCall.entrySet()) {
            if (call.getValue().start().equals(start)) {
                calls.put(call.getKey(), call.getValue());
            }
        }
        return calls;
    }

    /**
     * Returns the {@code new} of each object that awaits its constructor at the instruction. Null stands for the object
     * that the method itself constructs.
     */
    Set<@Nullable TypeInsnNode> unfinishedAt(AbstractInsnNode instruction) {
        Set<@Nullable TypeInsnNode> starts = new HashSet<>();
        Frame<BasicValue> frame = frames[method.instructions.indexOf(instruction)];
        for (int i = 0; frame != null && i < frame.getLocals() + frame.getStackSize(); i++) {
            BasicValue value = i < frame.getLocals() ? frame.getLocal(i) : frame.getStack(i - frame.getLocals());
            if (value instanceof Uninitialised object) {
                starts.add(object.start);
            }
        }
        return starts;
    }

    private static final class Uninitialised extends BasicValue {
        /** The object's {@code new}; null for the object that the method itself constructs. */
        final @Nullable TypeInsnNode start;

        Uninitialised(@Nullable TypeInsnNode start) {
            super(REFERENCE_VALUE.getType());
            this.start = start;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Uninitialised object && Objects.equals(start, object.start);
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(start);
        }
    }

    /** A frame in which a constructor call initialises every copy of its object. */
    private static final class InitialisingFrame extends Frame<BasicValue> {
        InitialisingFrame(int variables, int operands) {
            super(variables, operands);
        }

        @Override
        public void execute(AbstractInsnNode instruction, Interpreter<BasicValue> interpreter)
                throws AnalyzerException {
            if (instruction instanceof MethodInsnNode call
                    && call.name.equals(MockedMember.CONSTRUCTOR)
                    && getStack(getStackSize() - Type.getArgumentCount(call.desc) - 1)
                            instanceof Uninitialised object) {
                for (int i = 0; i < getLocals(); i++) {
                    if (object.equals(getLocal(i))) {
                        setLocal(i, BasicValue.REFERENCE_VALUE);
                    }
                }
                for (int i = 0; i < getStackSize(); i++) {
                    if (object.equals(getStack(i))) {
                        setStack(i, BasicValue.REFERENCE_VALUE);
                    }
                }
            }
            super.execute(instruction, interpreter);
        }
    }

    private static final class Tracker extends BasicInterpreter {
        private final boolean ofConstructor;

        Tracker(boolean ofConstructor) {
            super(Opcodes.ASM9);
            this.ofConstructor = ofConstructor;
        }

        @Override
        public BasicValue newParameterValue(boolean isInstanceMethod, int variable, Type type) {
            if (ofConstructor && variable == 0) {
                return new Uninitialised(null);
            }
            return super.newParameterValue(isInstanceMethod, variable, type);
        }

        @Override
        public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
            if (instruction.getOpcode() == Opcodes.NEW) {
                return new Uninitialised((TypeInsnNode) instruction);
            }
            return super.newOperation(instruction);
        }

        @Override
        public BasicValue merge(BasicValue one, BasicValue other) {
            return one.equals(other) && other.equals(one) ? one : BasicValue.UNINITIALIZED_VALUE;
        }
    }
}
