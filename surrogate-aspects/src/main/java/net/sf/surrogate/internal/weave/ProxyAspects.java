package net.sf.surrogate.internal.weave;

import java.util.HashMap;
import java.util.Map;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.report.Frames;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Spring takes an {@code @Aspect} with a field named like AspectJ's for one that ajc compiled, and stops applying it. */
final class ProxyAspects {
    private static final String AJC = "ajc$";

    private ProxyAspects() {}

    /** Renames the fields that weaving added to such a class. */
    static byte[] keepRecognisable(ClassNode unwoven, byte[] woven) {
        boolean aspect = unwoven.visibleAnnotations != null
                && unwoven.visibleAnnotations.stream()
                        .anyMatch(mark -> mark.desc.equals("Lorg/aspectj/lang/annotation/Aspect;"));
        if (!aspect || unwoven.fields.stream().anyMatch(field -> field.name.startsWith(AJC))) {
            return woven;
        }
        ClassNode type = ClassTrees.parse(new ClassReader(woven), 0);
        Map<String, String> names = new HashMap<>();
        for (FieldNode field : type.fields) {
            if (field.name.startsWith(AJC)) {
                names.put(type.name + "." + field.name, Frames.ADDED_METHOD + field.name);
            }
        }
        ClassNode renamed = new ClassNode();
        type.accept(new ClassRemapper(renamed, new SimpleRemapper(Opcodes.ASM9, names)));
        return ClassTrees.write(renamed);
    }
}
