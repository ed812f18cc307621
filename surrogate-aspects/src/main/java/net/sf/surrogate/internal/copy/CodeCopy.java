package net.sf.surrogate.internal.copy;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.weave.WeavingSession;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Defines the class that holds copies of a host's methods. No transformer sees a hidden class, so it gets its gates here. */
public final class CodeCopy {
    /** What the copy's name adds to its host's. */
    static final String SUFFIX = "$$Call";

    private CodeCopy() {}

    /** Defines a class with these static methods, whose frames must be expanded, and returns them opened and by name. */
    public static Map<String, Method> define(Class<?> host, @Nullable String sourceFile, List<MethodNode> methods)
            throws ReflectiveOperationException {
        ClassNode copy = new ClassNode();
        copy.visit(
                Jdk.RUNNING.classVersion(),
                Opcodes.ACC_SYNTHETIC,
                ClassFiles.nameOf(host) + SUFFIX,
                null,
                "java/lang/Object",
                null);
        copy.sourceFile = sourceFile;
        copy.methods.addAll(methods);
        // The gates go in first, since they cannot tell which member a granted instruction uses.
        byte[] gated = WeavingSession.get().withGates(host, ClassTrees.write(copy));
        ClassNode granted = ClassTrees.parse(new ClassReader(gated), ClassReader.EXPAND_FRAMES);
        for (MethodNode method : granted.methods) {
            InheritedAccess.grant(method, host);
        }
        Map<String, Method> defined = new HashMap<>();
        for (Method method : Jdk.RUNNING
                .defineBeside(Jdk.RUNNING.lookupIn(host), ClassTrees.write(granted))
                .getDeclaredMethods()) {
            defined.put(method.getName(), Access.open(method));
        }
        return defined;
    }

    /** Puts a null in place of a {@code new}, also in the frames. They name an uninitialised object by the label of its {@code new}. */
    public static void removeNew(AbstractInsnNode creation, MethodNode method) {
        for (AbstractInsnNode before = creation.getPrevious();
                before != null && before.getOpcode() < 0;
                before = before.getPrevious()) {
            replaceInFrames(before, Opcodes.NULL, method);
        }
        if (creation.getNext() != null) {
            method.instructions.set(creation, new InsnNode(Opcodes.ACONST_NULL));
        }
    }

    public static void replaceInFrames(Object old, Object type, MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof FrameNode frame) {
                Collections.replaceAll(frame.local, old, type);
                Collections.replaceAll(frame.stack, old, type);
            }
        }
    }
}
