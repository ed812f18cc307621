package net.sf.surrogate.internal.weave.gates;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.gate.GateSpec;
import net.sf.surrogate.internal.gate.GateTable;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.weave.pointcut.PointcutRepairs;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Passes a method on with its gates added, and keeps step with its instruction list to know the gated ones. */
final class MethodReplay extends MethodVisitor {
    private final GatedMethod gated;
    private final MethodNode method;
    private final GateLayout layout;
    private final GateTable table;
    private final GateCode code;
    private final Iterator<AbstractInsnNode> rest;
    private final Set<Object> deferredNewLabels = new HashSet<>();
    private final boolean isSecondCopy;

    /** Where the open gates that never join go on in the second copy. */
    private final Map<AbstractInsnNode, Label> crossings;

    private final GateCode.@Nullable State start;
    private boolean awaitsStaticParts;

    MethodReplay(GatedMethod gated, GateCode code, @Nullable MethodReplay first) {
        super(Opcodes.ASM9, code.out);
        this.gated = gated;
        this.code = code;
        method = gated.method;
        layout = gated.layout;
        table = gated.table;
        rest = method.instructions.iterator();
        isSecondCopy = first != null;
        crossings = first == null ? new HashMap<>() : first.crossings;
        start = code.state();
        for (AbstractInsnNode creation : layout.deferredNews.keySet()) {
            for (AbstractInsnNode before = creation.getPrevious();
                    before != null && before.getOpcode() < 0;
                    before = before.getPrevious()) {
                if (before instanceof LabelNode label) {
                    deferredNewLabels.add(label.getLabel());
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
        FoundGate body = layout.byInstruction.get(null);
        awaitsStaticParts = gated.suppressible && PointcutRepairs.startsWithStaticParts(method);
        FoundGate firstUse = layout.firstUse;
        if (body != null || firstUse != null || gated.suppressible) {
            markFirstLine();
        }
        if (firstUse != null) {
            gateFirstUse(table.idOf(firstUse.spec()));
        }
        if (body != null && body.spec().skipsConstructor()) {
            SkippedConstructor.write(code, table.idOf(body.spec()), body.spec().member(), gated.owner, method);
        } else if (body != null) {
            gateBody(body.spec());
        } else if (gated.suppressible && !awaitsStaticParts) {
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
        GateCode.State state = code.jump(Opcodes.IFEQ, closed);
        code.load(Type.getArgumentTypes(spec.member().stackDescriptor()), 0);
        code.enter(id, spec);
        code.out.visitInsn(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN));
        code.markEnd(closed, state);
    }

    private void gateFirstUse(int id) {
        Label closed = new Label();
        code.isOpen(id, false);
        GateCode.State state = code.jump(Opcodes.IFEQ, closed);
        code.enter(id, new Type[0]);
        code.out.visitInsn(Opcodes.POP);
        code.markEnd(closed, state);
    }

    private void gateInitialiser() {
        Label runs = new Label();
        code.enter(table.idOfInitialisers(), new Type[0]);
        ClassTrees.unbox(code.out, Type.BOOLEAN_TYPE);
        GateCode.State state = code.jump(Opcodes.IFEQ, runs);
        code.out.visitInsn(Opcodes.RETURN);
        code.markEnd(runs, state);
    }

    /**
     * Passes a frame on, with null in place of each object whose creation is deferred. Frames name an uninitialised
     * object by the label of its {@code new}.
     */
    @Override
    public void visitFrame(int kind, int variableCount, Object[] variables, int operandCount, Object[] operands) {
        for (Object[] types : Lists.of(variables, operands)) {
            for (int i = 0; i < types.length; i++) {
                if (deferredNewLabels.contains(types[i])) {
                    types[i] = Opcodes.NULL;
                }
            }
        }
        super.visitFrame(kind, variableCount, variables, operandCount, operands);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        AbstractInsnNode instruction = next(AbstractInsnNode.TYPE_INSN);
        if (layout.deferredNews.containsKey(instruction)) {
            initialise(type, layout.deferredNews.get(instruction));
            code.out.visitInsn(Opcodes.ACONST_NULL);
        } else {
            super.visitTypeInsn(opcode, type);
        }
    }

    /**
     * Initialises the class of a deferred {@code new}, unless its gate is open. A {@code new} initialises its class
     * before the arguments are evaluated, which a mocked one must not do.
     */
    private void initialise(String type, @Nullable FoundGate gate) {
        if (gate == null) {
            code.out.visitTypeInsn(Opcodes.NEW, type);
            code.out.visitInsn(Opcodes.POP);
        } else if (gated.size != GatedMethod.Size.DYNAMIC
                && !gate.spec().member().descriptor().equals("()V")) {
            Label open = new Label();
            code.isOpen(table.idOf(gate.spec()), false);
            GateCode.State state = code.jump(Opcodes.IFNE, open);
            initialise(type, null);
            code.mark(open, state);
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... constants) {
        AbstractInsnNode instruction = next(AbstractInsnNode.INVOKE_DYNAMIC_INSN);
        FoundGate gate = layout.byInstruction.get(instruction);
        if (gate == null) {
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, constants);
        } else {
            code.reference(table.idOf(gate.spec()), (InvokeDynamicInsnNode) instruction);
        }
    }

    @Override
    public void visitFieldInsn(int opcode, String type, String name, String descriptor) {
        AbstractInsnNode access = next(AbstractInsnNode.FIELD_INSN);
        FoundGate gate = layout.byInstruction.get(access);
        if (gate == null) {
            super.visitFieldInsn(opcode, type, name, descriptor);
        } else if (gated.size == GatedMethod.Size.DYNAMIC) {
            code.callDynamically(table.idOf(gate.spec()), gate.spec());
        } else {
            branch(access, gate.spec());
        }
    }

    @Override
    public void visitMethodInsn(int opcode, String type, String name, String descriptor, boolean onInterface) {
        MethodInsnNode call = (MethodInsnNode) next(AbstractInsnNode.METHOD_INSN);
        FoundGate gate = layout.byInstruction.get(call);
        Creations.Creation creation = layout.deferredCalls.get(call);
        if (gate == null) {
            writeOwn(call);
        } else if (gated.size == GatedMethod.Size.DYNAMIC) {
            code.callDynamically(table.idOf(gate.spec()), gate.spec());
        } else {
            branch(call, gate.spec());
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

    private void branch(AbstractInsnNode instruction, GateSpec spec) {
        Branch branch = new Branch(code, table.idOf(spec), spec) {
            @Override
            void writeOriginal() {
                writeOwn(instruction);
            }
        };
        GateLayout.Join join = layout.joinAt(instruction);
        if (join == GateLayout.Join.BACKWARDS) {
            branch.joinBackwards();
        } else if (join == GateLayout.Join.FORWARDS || isSecondCopy) {
            branch.joinForwards(crossings.get(instruction));
        } else {
            Label open = new Label();
            crossings.put(instruction, open);
            branch.leaveIfOpen(open);
        }
    }

    @Override
    public void visitMaxs(int operands, int variables) {
        if (!crossings.isEmpty()) {
            writeSecondCopy();
        }
        super.visitMaxs(operands, variables);
    }

    private void writeSecondCopy() {
        method.instructions.resetLabels();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            code.out.visitTryCatchBlock(
                    block.start.getLabel(), block.end.getLabel(), block.handler.getLabel(), block.type);
        }
        code.markEnd(new Label(), start);
        method.instructions.accept(new MethodReplay(gated, code, this));
        for (int i = 0; method.localVariables != null && i < method.localVariables.size(); i++) {
            method.localVariables.get(i).accept(code.out);
        }
    }

    private void writeOwn(AbstractInsnNode instruction) {
        if (!(instruction instanceof MethodInsnNode call)) {
            instruction.accept(code.out);
            return;
        }
        if (layout.deferredCalls.containsKey(call)) {
            Type[] arguments = Type.getArgumentTypes(call.desc);
            code.store(arguments, method.maxLocals);
            code.out.visitTypeInsn(Opcodes.NEW, call.owner);
            code.out.visitInsn(Opcodes.DUP);
            code.load(arguments, method.maxLocals);
        }
        code.out.visitMethodInsn(call.getOpcode(), call.owner, call.name, call.desc, call.itf);
    }

    /** Puts the new object, which is on top of the stack, in place of the nulls that stood for it. */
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
