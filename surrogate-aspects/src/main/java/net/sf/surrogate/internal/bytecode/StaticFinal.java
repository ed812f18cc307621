package net.sf.surrogate.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/**
 * A static final field, as its class file has it.
 *
 * @param isConstant whether compilers copy its value in place of reading it
 */
public record StaticFinal(String declarer, String name, String descriptor, boolean isConstant) {
    private static final int FLAGS = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;

    /** Returns the static final fields that the class's source declares, or none if it has no file. */
    public static List<StaticFinal> declaredBy(String type, ClassLoader loader) {
        List<StaticFinal> fields = new ArrayList<>();
        ClassNode node = ClassTrees.parseSignatures(loader, type);
        if (node == null) {
            return fields;
        }
        for (FieldNode field : node.fields) {
            if ((field.access & (FLAGS | Opcodes.ACC_SYNTHETIC)) == FLAGS) {
                fields.add(new StaticFinal(type, field.name, field.desc, field.value != null));
            }
        }
        return fields;
    }
}
