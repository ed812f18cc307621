package net.sf.surrogate.internal.weave;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.gate.GateSpec;
import net.sf.surrogate.internal.gate.GateTable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Writes one method with its gates. Every instruction of its own stays in it, so a closed gate changes nothing. */
final class GatedMethod {
    private final ClassNode owner;
    private final MethodNode method;
    private final GateTable table;
    private final List<PlacedGate> gates = new ArrayList<>();
    private final Map<AbstractInsnNode, PlacedGate> byInstruction = new HashMap<>();
    private final Map<AbstractInsnNode, Creations.Creation> creations = new HashMap<>();

    /** The gate of each gated {@code new}'s constructor call. */
    private final Map<AbstractInsnNode, PlacedGate> byNew = new HashMap<>();

    private final boolean suppressible;
    private boolean compact;

    GatedMethod(ClassNode owner, MethodNode method, List<PlacedGate> found, boolean suppressible, GateTable table)
            throws AnalyzerException {
        this.owner = owner;
        this.method = method;
        this.suppressible = suppressible;
        this.table = table;
        Creations analysed = null;
        for (PlacedGate gate : found) {
            if (gate.instruction() instanceof MethodInsnNode
                    && gate.spec().member().isConstructor()) {
                analysed = analysed == null ? new Creations(owner.name, method) : analysed;
                Creations.Creation creation = analysed.of(gate.instruction());
                if (creation == null) {
                    continue;
                }
                if (creation.copiesOnStack() < 0 || creation.copiesOnStack() > 1) {
                    throw new AnalyzerException(gate.instruction(), "it keeps a new object as no compiler does");
                }
                creations.put(gate.instruction(), creation);
                byNew.put(creation.start(), gate);
            }
            gates.add(gate);
            byInstruction.put(gate.instruction(), gate);
        }
        if (analysed != null) {
            addOtherConstructorCalls(analysed);
        }
    }

    /** Groovy chooses among several constructors after one {@code new}. */
    private void addOtherConstructorCalls(Creations analysed) {
        for (AbstractInsnNode instruction : method.instructions) {
            Creations.Creation creation = analysed.of(instruction);
            if (creation != null && byNew.containsKey(creation.start())) {
                creations.put(instruction, creation);
            }
        }
    }

    List<PlacedGate> gates() {
        return gates;
    }

    /** Gives up the branches for dynamic calls, which take two bytes more than plain ones. False if it cannot. */
    boolean shrink() {
        boolean possible = !compact && ClassTrees.isAtLeast(owner, Opcodes.V1_7);
        compact = true;
        return possible;
    }

    void writeTo(ClassVisitor writer) {
        method.instructions.resetLabels();
        MethodVisitor target = writer.visitMethod(
                method.access, method.name, method.desc, method.signature, method.exceptions.toArray(new String[0]));
        method.accept(new Replay(new GateCode(owner, method, target, table.gateName())));
    }

    /** Passes the method on, and keeps step with its instruction list to know the gated ones. */
    private final class Replay extends MethodVisitor {
        private final GateCode code;
        private final Iterator<AbstractInsnNode> rest = method.instructions.iterator();
        private final Set<Object> gatedNewLabels = new HashSet<>();
        private boolean awaitsStaticParts;

        Replay(GateCode code) {
            super(Opcodes.ASM9, code.out);
            this.code = code;
            for (AbstractInsnNode start : byNew.keySet()) {
                for (AbstractInsnNode before = start.getPrevious();
                        before != null && before.getOpcode() < 0;
                        before = before.getPrevious()) {
                    if (before instanceof LabelNode label) {
                        gatedNewLabels.add(label.getLabel());
                    }
                }
            }
        }

        private AbstractInsnNode next(int nodeType) {
            AbstractInsnNode next;
            do {
                next = rest.next();
            } while (next.getType() != nodeType);
            return next;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            PlacedGate body = byInstruction.get(null);
            awaitsStaticParts = suppressible && PointcutRepairs.startsWithStaticParts(method);
            if (body != null || suppressible) {
                markFirstLine();
            }
            if (body != null && body.spec().skipsConstructor()) {
                SkippedConstructor.write(
                        code, table.idOf(body.spec()), body.spec().member(), owner, method);
            } else if (body != null) {
                gateBody(body.spec());
            } else if (suppressible && !awaitsStaticParts) {
                gateInitialiser();
            }
        }

        private void markFirstLine() {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LineNumberNode first) {
                    Label start = new Label();
                    code.out.visitLabel(start);
                    code.out.visitLineNumber(first.line, start);
                    return;
                }
            }
        }

        private void gateBody(GateSpec spec) {
            int id = table.idOf(spec);
            Label closed = new Label();
            code.isOpen(id, spec.member().hasReceiver());
            GateCode.State start = code.jump(Opcodes.IFEQ, closed);
            code.load(Type.getArgumentTypes(spec.member().stackDescriptor()), 0);
            code.enter(id, spec);
            code.out.visitInsn(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN));
            code.markEnd(closed, start);
        }

        private void gateInitialiser() {
            Label runs = new Label();
            code.enter(table.idOfInitialisers(), new Type[0]);
            ClassTrees.unbox(code.out, Type.BOOLEAN_TYPE);
            GateCode.State start = code.jump(Opcodes.IFEQ, runs);
            code.out.visitInsn(Opcodes.RETURN);
            code.markEnd(runs, start);
        }

        /** Frames name an uninitialised object by the label of its {@code new}. */
        @Override
        public void visitFrame(int kind, int variableCount, Object[] variables, int operandCount, Object[] operands) {
            for (Object[] types : List.of(variables, operands)) {
                for (int i = 0; i < types.length; i++) {
                    types[i] = gatedNewLabels.contains(types[i]) ? Opcodes.NULL : types[i];
                }
            }
            super.visitFrame(kind, variableCount, variables, operandCount, operands);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            PlacedGate gate = byNew.get(next(AbstractInsnNode.TYPE_INSN));
            if (gate == null) {
                super.visitTypeInsn(opcode, type);
            } else {
                gateNew(gate.spec());
            }
        }

        /**
         * A {@code new} initialises its class before the arguments are evaluated, which a mocked one must not do. So
         * only that effect stays here, and a null holds the object's place until the constructor is called.
         */
        private void gateNew(GateSpec spec) {
            if (!compact && !spec.member().descriptor().equals("()V")) {
                Label open = new Label();
                code.isOpen(table.idOf(spec), false);
                GateCode.State state = code.jump(Opcodes.IFNE, open);
                code.out.visitTypeInsn(Opcodes.NEW, spec.member().owner());
                code.out.visitInsn(Opcodes.POP);
                code.mark(open, state);
            }
            code.out.visitInsn(Opcodes.ACONST_NULL);
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... constants) {
            AbstractInsnNode instruction = next(AbstractInsnNode.INVOKE_DYNAMIC_INSN);
            PlacedGate gate = byInstruction.get(instruction);
            if (gate == null) {
                super.visitInvokeDynamicInsn(name, descriptor, bootstrap, constants);
            } else {
                code.reference(table.idOf(gate.spec()), (InvokeDynamicInsnNode) instruction);
            }
        }

        @Override
        public void visitFieldInsn(int opcode, String type, String name, String descriptor) {
            AbstractInsnNode access = next(AbstractInsnNode.FIELD_INSN);
            PlacedGate gate = byInstruction.get(access);
            if (gate == null) {
                super.visitFieldInsn(opcode, type, name, descriptor);
                return;
            }
            new Branch(code, table.idOf(gate.spec()), gate.spec()) {
                @Override
                void writeOriginal() {
                    access.accept(code.out);
                }
            }.write();
        }

        @Override
        public void visitMethodInsn(int opcode, String type, String name, String descriptor, boolean onInterface) {
            MethodInsnNode call = (MethodInsnNode) next(AbstractInsnNode.METHOD_INSN);
            PlacedGate gate = byInstruction.get(call);
            Creations.Creation creation = creations.get(call);
            if (gate == null) {
                call(call);
            } else if (compact) {
                code.callDynamically(table.idOf(gate.spec()), gate.spec());
            } else {
                new Branch(code, table.idOf(gate.spec()), gate.spec()) {
                    @Override
                    void writeOriginal() {
                        call(call);
                    }
                }.write();
            }
            if (creation != null) {
                replacePlaceholders(creation);
            }
            if (awaitsStaticParts) {
                // A class that AspectJ wove needs its join points even when the rest of its initialiser is skipped.
                awaitsStaticParts = false;
                gateInitialiser();
            }
        }

        private void call(MethodInsnNode call) {
            if (creations.containsKey(call)) {
                Type[] arguments = Type.getArgumentTypes(call.desc);
                code.store(arguments, method.maxLocals);
                code.out.visitTypeInsn(Opcodes.NEW, call.owner);
                code.out.visitInsn(Opcodes.DUP);
                code.load(arguments, method.maxLocals);
            }
            code.out.visitMethodInsn(call.getOpcode(), call.owner, call.name, call.desc, call.itf);
        }

        /** The new object is on top of the nulls that held its places. */
        private void replacePlaceholders(Creations.Creation creation) {
            for (int variable : creation.variables()) {
                code.out.visitInsn(Opcodes.DUP);
                code.out.visitVarInsn(Opcodes.ASTORE, variable);
            }
            if (creation.copiesOnStack() == 1) {
                code.out.visitInsn(Opcodes.DUP_X2);
                code.out.visitInsn(Opcodes.POP);
            }
            code.out.visitInsn(Opcodes.POP2);
        }
    }
}
