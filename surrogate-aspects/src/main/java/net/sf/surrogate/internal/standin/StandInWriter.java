package net.sf.surrogate.internal.standin;

import java.lang.invoke.MethodHandle;
import java.util.function.Function;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.site.GatedMember;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the class file of a stand-in, as it is before weaving. */
final class StandInWriter {
    private static final Type MEMBER = Type.getType(GatedMember.class);
    private static final Type HANDLE = Type.getType(MethodHandle.class);
    private static final String BASE = Type.getInternalName(StandIn.class);

    private StandInWriter() {}

    static byte[] write(String shape) {
        String name = StandIn.nameOf(shape);

        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        // For this version AspectJ writes no stack maps, and so need not load its own ASM.
        writer.visit(Opcodes.V1_5, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, BASE, null);
        writer.visitSource("StandIn", null);
        writeConstructor(writer);
        writeApply(writer, shape);
        return writer.toByteArray();
    }

    /** The stand-ins' interface without its members. AspectJ before 1.7 cannot read the JDK's, which has lambdas. */
    static byte[] bareFunction() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(
                Opcodes.V1_5,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT,
                Type.getInternalName(Function.class),
                "<T:Ljava/lang/Object;R:Ljava/lang/Object;>Ljava/lang/Object;",
                "java/lang/Object",
                null);
        return writer.toByteArray();
    }

    private static void writeConstructor(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private static void writeApply(ClassWriter writer, String shape) {
        MethodVisitor code =
                writer.visitMethod(Opcodes.ACC_PUBLIC, "apply", "(Ljava/lang/Object;)Ljava/lang/Object;", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, BASE, "member", MEMBER.getDescriptor());
        code.visitMethodInsn(
                Opcodes.INVOKEINTERFACE, MEMBER.getInternalName(), "real", Type.getMethodDescriptor(HANDLE), true);
        Type[] parameters = Type.getArgumentTypes(shape);
        for (int i = 0; i < parameters.length; i++) {
            code.visitVarInsn(Opcodes.ALOAD, 1);
            code.visitTypeInsn(Opcodes.CHECKCAST, "[Ljava/lang/Object;");
            code.visitIntInsn(Opcodes.SIPUSH, i);
            code.visitInsn(Opcodes.AALOAD);
            ClassTrees.unbox(code, parameters[i]);
        }
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, HANDLE.getInternalName(), "invokeExact", shape, false);
        ClassTrees.box(code, Type.getReturnType(shape));
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
    }
}
