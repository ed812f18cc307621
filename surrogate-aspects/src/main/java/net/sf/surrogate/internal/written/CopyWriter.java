package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.CompilersCalls;
import net.sf.surrogate.internal.copy.CodeCopy;
import net.sf.surrogate.internal.jdk.Lists;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Writes a static method that does what a lambda's body does, but calls {@link CopyHooks} for its links. */
final class CopyWriter {
    static final String BODY = "run";

    /** The start of the name of the method that makes an earlier link's call. Its number follows. */
    static final String LINK = "link";

    private final MethodNode body;
    private final List<MethodNode> links = new ArrayList<>();

    /** Takes the body over, and changes it. */
    CopyWriter(MethodNode body) {
        this.body = body;
    }

    /** Makes a link hand its operands over instead. A constructor's class is not even initialised. */
    void replace(MethodInsnNode call, int number, LambdaBody.Point point) {
        CallInstruction member = point.call();
        Type[] operands = Type.getArgumentTypes(member.stackDescriptor());
        MethodNode replacement = new MethodNode();
        GeneratorAdapter code = writerOf(replacement);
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
        if (member.isConstructor()) {
            code.pop();
            AbstractInsnNode creation = point.maker();
            if (creation != null) {
                CodeCopy.removeNew(creation, body);
            }
        }
        code.push(number);
        replacement.visitVarInsn(Opcodes.ALOAD, array);
        replacement.instructions.add(hook("link", "(I[Ljava/lang/Object;)Ljava/lang/Object;"));
        if (point.isLast()) {
            code.pop();
            pushAnyValue(code, Type.getReturnType(call.desc));
        } else {
            takeResult(code, member, number);
        }
        body.instructions.insert(call, replacement.instructions);
        body.instructions.remove(call);
    }

    /** Puts what the hook returned where the link's result would be, and adds the method that can make the call. */
    private void takeResult(GeneratorAdapter code, CallInstruction member, int number) {
        if (member.isConstructor()) {
            code.swap();
            code.pop();
        } else {
            MethodNode link = new MethodNode(Opcodes.ACC_STATIC, LINK + number, member.stackDescriptor(), null, null);
            GeneratorAdapter call = new GeneratorAdapter(link, link.access, link.name, link.desc);
            call.loadArgs();
            link.instructions.add(member.toInstruction());
            call.returnValue();
            links.add(link);
        }
        code.checkCast(Type.getReturnType(member.stackDescriptor()));
    }

    /** Makes a call that is no link report its result. */
    void reportResult(AbstractInsnNode call, int number) {
        String descriptor = call instanceof MethodInsnNode method ? method.desc : ((InvokeDynamicInsnNode) call).desc;
        Type result = Type.getReturnType(descriptor);
        MethodNode report = new MethodNode();
        GeneratorAdapter code = writerOf(report);
        if (result.getSize() > 0) {
            code.visitInsn(result.getSize() == 1 ? Opcodes.DUP : Opcodes.DUP2);
        }
        code.valueOf(result);
        code.push(number);
        report.instructions.add(hook("returned", "(Ljava/lang/Object;I)V"));
        body.instructions.insert(call, report.instructions);
    }

    void stopBefore(MethodInsnNode call) {
        body.instructions.insertBefore(call, hook("deadEnd", "()V"));
    }

    /** Makes a test for null see an object, since a link that is not run gives none. */
    void passAsNotNull(JumpInsnNode test) {
        body.instructions.insertBefore(test, new InsnNode(Opcodes.POP));
        body.instructions.insertBefore(test, new LdcInsnNode(""));
    }

    private static GeneratorAdapter writerOf(MethodNode code) {
        return new GeneratorAdapter(code, Opcodes.ACC_STATIC, BODY, "()V");
    }

    private static MethodInsnNode hook(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(CopyHooks.class), name, descriptor);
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

    /** Drops the checks of values, since a matcher's placeholder may be null, and a link that is not run gives null. */
    private void dropChecks() {
        for (AbstractInsnNode instruction : body.instructions.toArray()) {
            if (instruction instanceof MethodInsnNode call
                    && (CompilersCalls.isKotlinCheck(call) || CompilersCalls.onlyChecksOperand(call))) {
                int taken = Type.getArgumentCount(call.desc) - (call.desc.endsWith("V") ? 0 : 1);
                body.instructions.set(
                        call,
                        new InsnNode(
                                Lists.of(Opcodes.NOP, Opcodes.POP, Opcodes.POP2).get(taken)));
            }
        }
    }

    /**
     * Makes a method throw its runtime exceptions inside an error. From JDK 18 on, reflection takes some exceptions of
     * a hidden class for its caller's bad arguments.
     */
    private static void wrapExceptions(MethodNode method) {
        String caught = Type.getInternalName(RuntimeException.class);
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        method.instructions.insert(start);
        method.instructions.add(handler);
        method.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {caught});
        method.instructions.add(hook("failed", "(L" + caught + ";)Ljava/lang/Error;"));
        method.visitInsn(Opcodes.ATHROW);
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, caught));
    }

    /**
     * Returns the copy's methods. The receiver of an instance method, or of a constructor that only passes on to
     * another, becomes a parameter.
     */
    List<MethodNode> write(Class<?> hostClass) {
        String host = ClassFiles.nameOf(hostClass);
        CodeCopy.replaceInFrames(Opcodes.UNINITIALIZED_THIS, host, body);
        dropChecks();
        boolean isStatic = (body.access & Opcodes.ACC_STATIC) != 0;
        String descriptor = isStatic ? body.desc : "(L" + host + ";" + body.desc.substring(1);
        MethodNode run = new MethodNode(Opcodes.ACC_STATIC, BODY, descriptor, null, null);
        run.instructions = body.instructions;
        run.tryCatchBlocks = body.tryCatchBlocks;
        run.localVariables = body.localVariables;
        List<MethodNode> methods = new ArrayList<>(links);
        methods.add(run);
        methods.forEach(CopyWriter::wrapExceptions);
        return methods;
    }
}
