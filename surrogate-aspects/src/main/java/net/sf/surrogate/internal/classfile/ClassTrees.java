package net.sf.surrogate.internal.classfile;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns class files into ASM's trees and back, and has the small pieces that generated code shares. */
public final class ClassTrees {
    private static final int MAJOR_VERSION_OFFSET = 7;

    /** By {@link Type#getSort}. */
    private static final List<String> BOXES = List.of(
            "java/lang/Void",
            "java/lang/Boolean",
            "java/lang/Character",
            "java/lang/Byte",
            "java/lang/Short",
            "java/lang/Integer",
            "java/lang/Float",
            "java/lang/Long",
            "java/lang/Double");

    private ClassTrees() {}

    public static ClassNode parse(ClassReader reader, int options) {
        ClassNode node = new ClassNode();
        reader.accept(node, options);
        return node;
    }

    /** The same with the code of some methods only. They are chosen before any of it is read. */
    public static ClassNode parse(ClassReader reader, int options, Predicate<MethodNode> withCode) {
        ClassNode node = new ClassNode(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    @Nullable String signature,
                    String @Nullable [] thrown) {
                MethodNode method = (MethodNode) super.visitMethod(access, name, descriptor, signature, thrown);
                return withCode.test(method) ? method : null;
            }
        };
        reader.accept(node, options);
        return node;
    }

    /** The same with the code of all but {@link #isDeserialiser that one}. */
    public static ClassNode parseWrittenCode(ClassReader reader, int options) {
        return parse(reader, options, new Predicate<>() {
            @Override
            public boolean test(MethodNode method) {
                return !isDeserialiser(method.name);
            }
        });
    }

    /** Whether it is the long method in which javac repeats each serialisable lambda, and which holds nothing new. */
    public static boolean isDeserialiser(String method) {
        return method.equals("$deserializeLambda$");
    }

    /** A class file without its code; null if the loader has none. */
    static @Nullable ClassNode parseSignatures(ClassLoader loader, String name) {
        byte[] bytes = ClassFiles.read(loader, name);
        if (bytes == null) {
            return null;
        }
        // Headers and signatures read the same in every version, so a JDK newer than ASM does no harm.
        bytes[MAJOR_VERSION_OFFSET] = Opcodes.V17;
        return parse(new ClassReader(bytes), ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    }

    /** The next real instruction, past labels, lines and frames; null at the end, and for null. */
    public static @Nullable AbstractInsnNode after(@Nullable AbstractInsnNode instruction) {
        AbstractInsnNode next = instruction == null ? null : instruction.getNext();
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next;
    }

    public static boolean isAtLeast(ClassNode type, int majorVersion) {
        return (type.version & 0xffff) >= majorVersion;
    }

    public static GeneratorAdapter addMethod(ClassVisitor type, int access, String name, String descriptor) {
        return new GeneratorAdapter(type.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
    }

    public static boolean isBox(String name) {
        return BOXES.indexOf(name) > Type.VOID;
    }

    /** Turns the value on the stack into an {@code Object}, which for void is null. */
    public static void box(MethodVisitor code, Type type) {
        if (type.getSort() == Type.VOID) {
            code.visitInsn(Opcodes.ACONST_NULL);
        } else if (type.getSort() < Type.ARRAY) {
            String box = BOXES.get(type.getSort());
            code.visitMethodInsn(Opcodes.INVOKESTATIC, box, "valueOf", "(" + type + ")L" + box + ";", false);
        }
    }

    /** Turns the {@code Object} on the stack into a value of the type. */
    public static void unbox(MethodVisitor code, Type type) {
        if (type.getSort() < Type.ARRAY) {
            String box = BOXES.get(type.getSort());
            code.visitTypeInsn(Opcodes.CHECKCAST, box);
            code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, box, type.getClassName() + "Value", "()" + type, false);
        } else if (!type.getInternalName().equals("java/lang/Object")) {
            code.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
        }
    }

    /** Writes some methods anew, by name and descriptor. The others are copied without being read. */
    public static byte[] replaceMethods(ClassReader reader, Map<String, ? extends Consumer<ClassVisitor>> methods) {
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        ClassVisitor replacing = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    @Nullable String signature,
                    String @Nullable [] thrown) {
                Consumer<ClassVisitor> method = methods.get(name + descriptor);
                if (method == null) {
                    return super.visitMethod(access, name, descriptor, signature, thrown);
                }
                method.accept(writer);
                return null;
            }
        };
        reader.accept(replacing, 0);
        return writer.toByteArray();
    }

    public static byte[] write(ClassNode node) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        return writer.toByteArray();
    }
}
