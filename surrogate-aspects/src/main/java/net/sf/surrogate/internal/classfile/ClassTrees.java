package net.sf.surrogate.internal.classfile;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Turns class files into ASM's trees and back. */
public final class ClassTrees {
    private ClassTrees() {}

    public static ClassNode parse(ClassReader reader, int options) {
        ClassNode node = new ClassNode();
        reader.accept(node, options);
        return node;
    }

    public static byte[] write(ClassNode node) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        return writer.toByteArray();
    }
}
