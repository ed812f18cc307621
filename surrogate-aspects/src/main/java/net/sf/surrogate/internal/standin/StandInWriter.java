package net.sf.surrogate.internal.standin;

import java.lang.invoke.MethodHandle;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.site.GatedMember;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Writes the class file of a stand-in, as it is before weaving. */
final class StandInWriter {
    private static final Type MEMBER = Type.getType(GatedMember.class);
    private static final Type HANDLE = Type.getType(MethodHandle.class);
    private static final String BASE = Type.getInternalName(StandIn.class);

    private StandInWriter() {}

    /** For example "StandIn_LI_J" for a shape that takes an object and an int, and gives a long. */
    static String nameOf(String shape) {
        String letters = shape.substring(1).replace("Ljava/lang/Object;", "L").replace(')', '_');
        return "net/sf/surrogate/generated/StandIn_" + letters;
    }

    static byte[] write(String shape) {
        String name = nameOf(shape);
        String run = "(" + MEMBER.getDescriptor() + shape.substring(1);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V1_8, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, BASE, null);
        writer.visitSource("StandIn", null);
        writeConstructor(writer);
        writeApply(writer, name, shape, run);
        writeRun(writer, shape, run);
        return writer.toByteArray();
    }

    private static void writeConstructor(ClassWriter writer) {
        GeneratorAdapter code = ClassTrees.addMethod(writer, Opcodes.ACC_PUBLIC, "<init>", "()V");
        code.loadThis();
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
        code.returnValue();
        code.endMethod();
    }

    private static void writeApply(ClassWriter writer, String name, String shape, String run) {
        GeneratorAdapter code =
                ClassTrees.addMethod(writer, Opcodes.ACC_PUBLIC, "apply", "(Ljava/lang/Object;)Ljava/lang/Object;");
        code.loadThis();
        code.getField(Type.getObjectType(BASE), "member", MEMBER);
        Type[] parameters = Type.getArgumentTypes(shape);
        for (int i = 0; i < parameters.length; i++) {
            code.loadArg(0);
            code.checkCast(Type.getType(Object[].class));
            code.push(i);
            code.visitInsn(Opcodes.AALOAD);
            ClassTrees.unbox(code, parameters[i].getSort() < Type.INT ? Type.INT_TYPE : parameters[i]);
        }
        code.visitMethodInsn(Opcodes.INVOKESTATIC, name, "run", run, false);
        code.valueOf(Type.getReturnType(shape));
        code.returnValue();
        code.endMethod();
    }

    private static void writeRun(ClassWriter writer, String shape, String run) {
        GeneratorAdapter code = ClassTrees.addMethod(writer, Opcodes.ACC_STATIC, "run", run);
        code.loadArg(0);
        code.visitMethodInsn(
                Opcodes.INVOKEINTERFACE, MEMBER.getInternalName(), "real", Type.getMethodDescriptor(HANDLE), true);
        code.loadArgs(1, Type.getArgumentCount(shape));
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, HANDLE.getInternalName(), "invokeExact", shape, false);
        code.returnValue();
        code.endMethod();
    }
}
