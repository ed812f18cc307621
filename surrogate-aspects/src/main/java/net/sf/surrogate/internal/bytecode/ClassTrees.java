package net.sf.surrogate.internal.bytecode;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import net.sf.surrogate.internal.jdk.Lists;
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
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Turns class files into ASM's trees and back, and has the small pieces that generated code shares. */
public final class ClassTrees {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int MAJOR_VERSION_OFFSET = 7;

    /** The box of each primitive type, indexed by {@link Type#getSort}. */
    private static final List<String> BOXES = Lists.of(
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

    /** Reads the code of the chosen methods, and only the signatures of the others. */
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

    /** Reads the code of all methods but the {@linkplain #isDeserialiser deserialiser}. */
    public static ClassNode parseWrittenCode(ClassReader reader, int options) {
        return parse(reader, options, method -> !isDeserialiser(method.name));
    }

    /** Tells whether this is the long method in which javac repeats each serialisable lambda. It holds nothing new. */
    public static boolean isDeserialiser(String method) {
        return method.equals("$deserializeLambda$");
    }

    /** Reads a class file without its code. Returns null if the loader has none. */
    public static @Nullable ClassNode parseSignatures(ClassLoader loader, String name) {
        byte[] bytes = ClassFiles.read(loader, name);
        if (bytes == null) {
            return null;
        }
        return parse(readerOfSignatures(bytes), ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    }

    /** Makes a reader that takes any version, since constants, headers and signatures read the same in all. */
    static ClassReader readerOfSignatures(byte[] bytes) {
        if (ByteBuffer.wrap(bytes).getInt() != MAGIC) {
            throw new IllegalArgumentException("it is no class file");
        }
        if (Byte.toUnsignedInt(bytes[MAJOR_VERSION_OFFSET]) <= Opcodes.V17) {
            return new ClassReader(bytes);
        }
        byte[] known = bytes.clone();
        known[MAJOR_VERSION_OFFSET] = Opcodes.V17;
        return new ClassReader(known);
    }

    /** Returns the next real instruction, past labels, lines and frames; null at the end, and for null. */
    public static @Nullable AbstractInsnNode after(@Nullable AbstractInsnNode instruction) {
        AbstractInsnNode next = instruction == null ? null : instruction.getNext();
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next;
    }

    /** Returns the previous real instruction, or null at the start. */
    static @Nullable AbstractInsnNode before(AbstractInsnNode instruction) {
        AbstractInsnNode previous = instruction.getPrevious();
        while (previous != null && previous.getOpcode() < 0) {
            previous = previous.getPrevious();
        }
        return previous;
    }

    /** Returns the name of a primitive type's box, and null for any other type. */
    static @Nullable String boxOf(Type type) {
        return type.getSort() < Type.ARRAY ? BOXES.get(type.getSort()) : null;
    }

    public static boolean isAtLeast(ClassNode type, int majorVersion) {
        return (type.version & 0xffff) >= majorVersion;
    }

    public static GeneratorAdapter addMethod(ClassVisitor type, int access, String name, String descriptor) {
        return new GeneratorAdapter(type.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
    }

    /** Pushes an array of the method's receiver, or null for a static one, and its arguments. */
    public static void pushOperands(GeneratorAdapter code) {
        Type[] types = code.getArgumentTypes();
        code.push(types.length + 1);
        code.newArray(Type.getType(Object.class));
        for (int i = (code.getAccess() & Opcodes.ACC_STATIC) == 0 ? 0 : 1; i <= types.length; i++) {
            code.dup();
            code.push(i);
            if (i == 0) {
                code.loadThis();
            } else {
                code.loadArg(i - 1);
                code.valueOf(types[i - 1]);
            }
            code.visitInsn(Opcodes.AASTORE);
        }
    }

    public static boolean isBox(String name) {
        return BOXES.indexOf(name) > Type.VOID;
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

    /** Makes a method run the instructions however it ends, as a finally block does. Its frames must be expanded. */
    public static void atEachExit(ClassNode type, MethodNode method, List<AbstractInsnNode> exit) {
        InsnList code = method.instructions;
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN) {
                code.insertBefore(instruction, copyOf(exit));
            }
        }
        atEachThrow(type, method, exit);
    }

    /** Makes a method run the instructions when an exception leaves it. Its frames must be expanded. */
    public static void atEachThrow(ClassNode type, MethodNode method, List<AbstractInsnNode> exit) {
        InsnList code = method.instructions;
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        code.insert(start);
        code.add(handler);
        if (isAtLeast(type, Opcodes.V1_6)) {
            code.add(new FrameNode(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"}));
        }
        code.add(copyOf(exit));
        code.add(new InsnNode(Opcodes.ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private static InsnList copyOf(List<AbstractInsnNode> instructions) {
        InsnList copy = new InsnList();
        for (AbstractInsnNode instruction : instructions) {
            copy.add(instruction.clone(Collections.emptyMap()));
        }
        return copy;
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
