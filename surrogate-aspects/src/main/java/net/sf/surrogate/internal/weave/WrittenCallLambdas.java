package net.sf.surrogate.internal.weave;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import net.sf.surrogate.internal.classfile.BareCall;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.classfile.LastCalls;
import net.sf.surrogate.internal.gate.Gate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Puts {@code LambdaParts} in the place of each lambda that goes straight into {@code whenCalled} or
 * {@code assertThatCall}. Those only read it, and the JDK would take longer to make its class than they take for all else.
 * For a {@link BareCall} the parts are those of the call, which also spares reading the class file.
 */
final class WrittenCallLambdas {
    private static final String WRITTEN_CALL = "net/sf/surrogate/core/WrittenCall$";
    private static final String PARTS = "net/sf/surrogate/internal/lambda/LambdaParts";
    private static final Set<String> READERS = Set.of(
            "net/sf/surrogate/core/Mocks.whenCalled", "net/sf/surrogate/junit5/SurrogateAssertions.assertThatCall");

    private WrittenCallLambdas() {}

    /** Null for a class that has none. No branch is added, so no frame changes. */
    static byte @Nullable [] replaceIn(byte[] bytes) {
        if (!ClassFiles.contains(bytes, WRITTEN_CALL)) {
            return null;
        }
        ClassReader reader = new ClassReader(bytes);
        ClassNode type = ClassTrees.parseWrittenCode(reader, 0);
        Map<String, Consumer<ClassVisitor>> changed = new HashMap<>();
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode lambda && isOnlyRead(lambda)) {
                    method.instructions.insert(lambda, partsOf(lambda, type, method.maxLocals));
                    method.instructions.remove(lambda);
                    changed.put(method.name + method.desc, method::accept);
                }
            }
        }
        return changed.isEmpty() ? null : ClassTrees.replaceMethods(reader, changed);
    }

    /** Most overloads take an empty array of {@code Void} after it. */
    private static boolean isOnlyRead(InvokeDynamicInsnNode lambda) {
        AbstractInsnNode next = ClassTrees.after(lambda);
        boolean withArray = next != null
                && next.getOpcode() == Opcodes.ICONST_0
                && ClassTrees.after(next) instanceof TypeInsnNode array
                && array.getOpcode() == Opcodes.ANEWARRAY;
        return lambda.desc.contains(")L" + WRITTEN_CALL)
                && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && (withArray ? ClassTrees.after(ClassTrees.after(next)) : next) instanceof MethodInsnNode call
                && READERS.contains(call.owner + "." + call.name);
    }

    private static InsnList partsOf(InvokeDynamicInsnNode lambda, ClassNode type, int freeVariable) {
        Handle body = (Handle) lambda.bsmArgs[1];
        Type written = (Type) lambda.bsmArgs[2];
        Type[] values = Type.getArgumentTypes(lambda.desc);
        List<String> method = List.of(body.getOwner(), body.getName(), body.getDesc());
        MethodNode code = new MethodNode();
        BareCall bare = written.getArgumentCount() == 0 ? bareCallIn(body, type) : null;
        if (bare != null) {
            GateCode.store(values, freeVariable, code);
            for (BareCall.Pushed operand : bare.operands()) {
                code.instructions.add(
                        operand.instruction() instanceof VarInsnNode load
                                ? new VarInsnNode(load.getOpcode(), freeVariable + load.var)
                                : operand.instruction().clone(Map.of()));
            }
            values = Type.getArgumentTypes(bare.member().stackDescriptor());
            method = List.of(
                    bare.member().owner(), bare.member().name(), bare.member().descriptor());
        }
        GateCode.collect(values, code, Type.getInternalName(Gate.class));
        code.visitLdcInsn(Type.getObjectType(type.name));
        for (String part : method) {
            code.visitLdcInsn(part);
        }
        code.visitLdcInsn(written.getDescriptor());
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                PARTS,
                "asWrittenCall",
                "([Ljava/lang/Object;Ljava/lang/Class;" + "Ljava/lang/String;".repeat(4) + ")Ljava/lang/Object;",
                false);
        return code.instructions;
    }

    /** Null for a method that the user wrote, which is itself the member. */
    private static @Nullable BareCall bareCallIn(Handle body, ClassNode type) {
        for (MethodNode method : body.getOwner().equals(type.name) ? type.methods : List.<MethodNode>of()) {
            if (method.name.equals(body.getName())
                    && method.desc.equals(body.getDesc())
                    && LastCalls.isInBetween(method.name, method.access)) {
                List<MethodInsnNode> calls = LastCalls.of(method);
                return calls.isEmpty() ? null : BareCall.in(method, calls.get(0));
            }
        }
        return null;
    }
}
