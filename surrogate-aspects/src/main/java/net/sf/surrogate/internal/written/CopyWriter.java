package net.sf.surrogate.internal.written;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.LastCalls;
import net.sf.surrogate.internal.bytecode.Origins;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Writes a class whose static method {@code run} does what a lambda's body does, up to its last call. */
final class CopyWriter {

    private final MethodNode body;

    /** Takes the body over, and changes it. */
    CopyWriter(MethodNode body) {
        this.body = body;
    }

    /** Makes the call hand its operands over instead. A constructor's class is not even initialised. */
    void replace(MethodInsnNode call, int number, List<Origins.Origin> origins) {
        CallInstruction member = Objects.requireNonNull(CallInstruction.of(call));
        Type[] operands = Type.getArgumentTypes(member.stackDescriptor());
        MethodNode replacement = new MethodNode();
        GeneratorAdapter code = new GeneratorAdapter(replacement, Opcodes.ACC_STATIC, "run", "()V");
        int array = body.maxLocals;
        code.push(operands.length);
        code.newArray(Type.getType(Object.class));
        replacement.visitVarInsn(Opcodes.ASTORE, array);
        for (int i = operands.length - 1; i >= 0; i--) {
            code.valueOf(operands[i]);
            replacement.visitVarInsn(Opcodes.ALOAD, array);
            code.swap();
            code.push(i);
            code.swap();
            code.visitInsn(Opcodes.AASTORE);
        }
        code.push(number);
        replacement.visitVarInsn(Opcodes.ALOAD, array);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                Type.getInternalName(CapturedOperands.class),
                "of",
                "(I[Ljava/lang/Object;)V",
                false);
        if (member.isConstructor()) {
            code.pop();
            for (AbstractInsnNode maker : origins.get(0).makers()) {
                if (maker.getOpcode() == Opcodes.NEW) {
                    removeNew(maker);
                }
            }
        } else {
            pushAnyValue(code, Type.getReturnType(call.desc));
        }
        body.instructions.insert(call, replacement.instructions);
        body.instructions.remove(call);
    }

    private static void pushAnyValue(GeneratorAdapter code, Type type) {
        switch (type.getSort()) {
            case Type.VOID -> {}
            case Type.LONG -> code.push(0L);
            case Type.FLOAT -> code.push(0f);
            case Type.DOUBLE -> code.push(0d);
            case Type.ARRAY, Type.OBJECT -> code.visitInsn(Opcodes.ACONST_NULL);
            default -> code.push(0);
        }
    }

    /**
     * Puts a null in place of a {@code new}, also in the frames. They name an uninitialised object by the label of its
     * {@code new}.
     */
    private void removeNew(AbstractInsnNode creation) {
        for (AbstractInsnNode before = creation.getPrevious();
                before != null && before.getOpcode() < 0;
                before = before.getPrevious()) {
            replaceInFrames(before, Opcodes.NULL);
        }
        if (creation.getNext() != null) {
            body.instructions.set(creation, new InsnNode(Opcodes.ACONST_NULL));
        }
    }

    private void replaceInFrames(Object old, Object type) {
        for (AbstractInsnNode instruction : body.instructions) {
            if (instruction instanceof FrameNode frame) {
                Collections.replaceAll(frame.local, old, type);
                Collections.replaceAll(frame.stack, old, type);
            }
        }
    }

    /** Drops Kotlin's null checks, since a matcher's placeholder may be null where the parameter may not. */
    private void dropKotlinsNullChecks() {
        for (AbstractInsnNode instruction : body.instructions.toArray()) {
            if (instruction instanceof MethodInsnNode call && LastCalls.isKotlinCheck(call)) {
                int pop = Type.getArgumentCount(call.desc) == 1 ? Opcodes.POP : Opcodes.POP2;
                body.instructions.set(call, new InsnNode(pop));
            }
        }
    }

    /**
     * Makes the body throw its runtime exceptions inside {@link CapturedOperands}. From JDK 18 on, reflection takes
     * some exceptions of a hidden class for its caller's bad arguments.
     */
    private void wrapExceptions() {
        String caught = Type.getInternalName(RuntimeException.class);
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        body.instructions.insert(start);
        body.instructions.add(handler);
        body.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {caught});
        body.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                Type.getInternalName(CapturedOperands.class),
                "ofFailure",
                "(L" + caught + ";)Ljava/lang/Error;",
                false);
        body.visitInsn(Opcodes.ATHROW);
        body.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, caught));
    }

    /**
     * Returns the copy's class file. The receiver of an instance method, or of a constructor that only passes on to
     * another, becomes a parameter.
     */
    byte[] write(Class<?> hostClass, @Nullable String sourceFile) {
        String host = ClassFiles.nameOf(hostClass);
        replaceInFrames(Opcodes.UNINITIALIZED_THIS, host);
        dropKotlinsNullChecks();
        InheritedAccess.grant(body, hostClass);
        wrapExceptions();
        boolean isStatic = (body.access & Opcodes.ACC_STATIC) != 0;
        String descriptor = isStatic ? body.desc : "(L" + host + ";" + body.desc.substring(1);
        MethodNode run = new MethodNode(Opcodes.ACC_STATIC, "run", descriptor, null, null);
        run.instructions = body.instructions;
        run.tryCatchBlocks = body.tryCatchBlocks;
        run.localVariables = body.localVariables;
        ClassNode copy = new ClassNode();
        copy.visit(Opcodes.V17, Opcodes.ACC_SYNTHETIC, host + "$$Call", null, "java/lang/Object", null);
        copy.sourceFile = sourceFile;
        copy.methods.add(run);
        return ClassTrees.write(copy);
    }
}
