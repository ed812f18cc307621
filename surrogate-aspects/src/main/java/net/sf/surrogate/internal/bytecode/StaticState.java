package net.sf.surrogate.internal.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Lists;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;

/** Tells from class files which classes and fields {@code @FreshStatics} makes anew. */
public final class StaticState {
    private StaticState() {}

    /** Returns the class and all that are nested in it, as far as they have static state. Enums and the compiler's classes are left out. */
    public static List<ClassNode> classesIn(String name, TypeIndex types) {
        List<ClassNode> classes = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(Lists.of(name));
        while (!open.isEmpty()) {
            String next = open.poll();
            ClassNode type = seen.add(next)
                            && types.get(next).isKnown()
                            && !types.get(next).jdk()
                    ? types.signaturesOf(next)
                    : null;
            if (type != null && (type.access & (Opcodes.ACC_ENUM | Opcodes.ACC_SYNTHETIC)) == 0) {
                if (!fieldsOf(type).isEmpty() || types.get(next).hasOwnInitialiser()) {
                    classes.add(type);
                }
                for (InnerClassNode inner : type.innerClasses) {
                    if (inner.outerName == null ? inner.name.startsWith(next + "$") : inner.outerName.equals(next)) {
                        open.add(inner.name);
                    }
                }
            }
        }
        return classes;
    }

    /** Returns the static fields, but for compile-time constants and for those that JaCoCo and AspectJ add. */
    public static List<FieldNode> fieldsOf(ClassNode type) {
        List<FieldNode> fields = new ArrayList<>();
        for (FieldNode field : type.fields) {
            boolean isConstant = (field.access & Opcodes.ACC_FINAL) != 0 && field.value != null;
            if ((field.access & Opcodes.ACC_STATIC) != 0
                    && !isConstant
                    && !field.name.startsWith("$jacoco")
                    && !field.name.startsWith("ajc$")) {
                fields.add(field);
            }
        }
        return fields;
    }
}
