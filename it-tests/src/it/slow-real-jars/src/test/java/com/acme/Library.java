package com.acme;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A jar's classes, and all that they call. */
final class Library {
    final List<String> classes = new ArrayList<>();

    /** The classes that have a method body of their own. */
    final Set<String> withBodies = new TreeSet<>();

    private final Set<List<String>> members = new java.util.HashSet<>();

    Library(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("[^-]*\\.class")) {
                    ClassNode type = new ClassNode();
                    new ClassReader(zip.getInputStream(entry)).accept(type, 0);
                    add(type);
                }
            }
        }
    }

    private void add(ClassNode type) {
        classes.add(type.name.replace('/', '.'));
        members.add(List.of(type.name, "*"));
        for (MethodNode method : type.methods) {
            if (method.instructions.size() > 0
                    && !method.name.startsWith("<")
                    && (method.access & Opcodes.ACC_SYNTHETIC) == 0) {
                withBodies.add(type.name.replace('/', '.'));
            }
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call
                        && (call.name.equals("<init>") || call.owner.startsWith("java"))) {
                    members.add(List.of(call.owner, call.name));
                }
            }
        }
    }

    /** A test class that mocks every method of the library, every JDK method that it calls, and chosen types' constructors. */
    byte[] declarations(String className, Predicate<String> withConstructors) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, 0, className, null, "java/lang/Object", null);
        int number = 0;
        for (List<String> member : members) {
            if (member.get(1).equals("<init>") && !withConstructors.test(member.get(0))) {
                continue;
            }
            String annotation = member.get(1).equals("*") ? "MockAllOf" : "MockMethodOf";
            AnnotationVisitor declaration = writer.visitField(0, "mock" + number++, "Ljava/lang/Object;", null, null)
                    .visitAnnotation("Lnet/sf/surrogate/junit5/" + annotation + ";", true);
            declaration.visit("type", Type.getObjectType(member.get(0)));
            declaration.visit("name", member.get(1));
            declaration.visitEnd();
        }
        return writer.toByteArray();
    }
}
