package net.sf.surrogate.internal.weave;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

/** Ties a method's constructor calls to their {@code new} instructions. Those without are this(..) and super(..). */
final class Creations {
    private final Map<AbstractInsnNode, Creation> byCall = new HashMap<>();

    /**
     * Where the uninitialised object is held when its constructor is called.
     *
     * @param copiesOnStack how many copies lie right beneath the receiver; -1 if one lies deeper
     * @param variables those that hold a copy, as javac has it around a {@code switch} with a {@code try}
     */
    record Creation(TypeInsnNode start, int copiesOnStack, List<Integer> variables) {}

    Creations(String owner, MethodNode method) throws AnalyzerException {
        Frame<BasicValue>[] frames = new Analyzer<>(new Tracker()).analyze(owner, method);
        for (int i = 0; i < frames.length; i++) {
            if (frames[i] != null
                    && method.instructions.get(i) instanceof MethodInsnNode call
                    && call.name.equals(MockedMember.CONSTRUCTOR)) {
                int receiver = frames[i].getStackSize() - Type.getArgumentCount(call.desc) - 1;
                if (frames[i].getStack(receiver) instanceof Uninitialised object) {
                    byCall.put(call, creationOf(object, frames[i], receiver));
                }
            }
        }
    }

    private static Creation creationOf(Uninitialised object, Frame<BasicValue> frame, int receiver) {
        int copies = 0;
        for (int depth = 1; depth <= receiver && copies >= 0; depth++) {
            if (object.equals(frame.getStack(receiver - depth))) {
                copies = copies == depth - 1 ? depth : -1;
            }
        }
        List<Integer> variables = new ArrayList<>(0);
        for (int variable = 0; variable < frame.getLocals(); variable++) {
            if (object.equals(frame.getLocal(variable))) {
                variables.add(variable);
            }
        }
        return new Creation(object.start, copies, variables);
    }

    /** Null for this(..), super(..) and code that cannot be reached. */
    @Nullable
    Creation of(@Nullable AbstractInsnNode call) {
        return byCall.get(call);
    }

    private static final class Uninitialised extends BasicValue {
        final TypeInsnNode start;

        Uninitialised(TypeInsnNode start) {
            super(Type.getObjectType(start.desc));
            this.start = start;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Uninitialised object && start.equals(object.start);
        }

        @Override
        public int hashCode() {
            return start.hashCode();
        }
    }

    private static final class Tracker extends BasicInterpreter {
        Tracker() {
            super(Opcodes.ASM9);
        }

        @Override
        public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
            return instruction.getOpcode() == Opcodes.NEW
                    ? new Uninitialised((TypeInsnNode) instruction)
                    : super.newOperation(instruction);
        }

        @Override
        public BasicValue merge(BasicValue one, BasicValue other) {
            return one.equals(other) && other.equals(one) ? one : BasicValue.UNINITIALIZED_VALUE;
        }
    }
}
