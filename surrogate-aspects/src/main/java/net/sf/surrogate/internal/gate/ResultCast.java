package net.sf.surrogate.internal.gate;

import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.jdk.Jdk;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Makes a class, beside a type, whose one method casts to that type. Code may receive a value whose type it has no
 * access to, and then may not cast to that type itself; but it may call a method that returns it.
 */
public final class ResultCast {
    private static final String SUFFIX = "$$SurrogateCast";

    private ResultCast() {}

    /**
     * Returns the call that takes an {@code Object} and gives the type. The JVM looks for its class only when it runs.
     */
    public static MethodInsnNode callFor(Type type) {
        boolean array = type.getSort() == Type.ARRAY;
        Type element = array ? type.getElementType() : type;
        int dimensions = array ? type.getDimensions() : 0;
        String name = element.getInternalName() + SUFFIX + dimensions;
        return new MethodInsnNode(Opcodes.INVOKESTATIC, name, "cast", "(Ljava/lang/Object;)" + type.getDescriptor());
    }

    static void define(Class<?> type, ClassDefiner definer) {
        MethodInsnNode call = callFor(Type.getType(type));
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(
                Jdk.RUNNING.classVersion(),
                Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC,
                call.owner,
                null,
                "java/lang/Object",
                null);
        GeneratorAdapter code =
                ClassTrees.addMethod(writer, Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, call.name, call.desc);
        code.loadArg(0);
        code.checkCast(Type.getType(type));
        code.returnValue();
        code.endMethod();
        Class<?> element = type;
        while (element.isArray()) {
            element = element.getComponentType();
        }
        try {
            definer.define(
                    element.getClassLoader(),
                    call.owner.replace('/', '.'),
                    writer.toByteArray(),
                    element.getProtectionDomain());
        } catch (LinkageError definedBefore) {
            // Another gate has the same result type.
        }
    }
}
