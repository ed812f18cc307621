package net.sf.surrogate.internal.weave.pointcut;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What a hand-written pointcut made of a class as it was loaded. The JVM refuses a hot swap that changes a class's
 * members, and AspectJ's depend on the code. So an edited class keeps the first ones, and gets gates instead.
 */
public final class AspectJMembers {
    private static final String INITIALISER = "<clinit>";

    private final int sourceHash;
    private final byte @Nullable [] woven;

    /** Remembers a class as it was woven. The woven bytes are null where the pointcut picked nothing out. */
    public AspectJMembers(byte[] source, byte @Nullable [] woven) {
        this.sourceHash = Arrays.hashCode(source);
        this.woven = woven;
    }

    public boolean isOf(byte[] source) {
        return Arrays.hashCode(source) == sourceHash;
    }

    /** Returns an edited class with the members that AspectJ added at first, or null if it added nothing. */
    public byte @Nullable [] addTo(byte[] edited) {
        if (woven == null) {
            return null;
        }
        ClassNode type = ClassTrees.parse(new ClassReader(edited), 0);
        ClassNode first = ClassTrees.parse(new ClassReader(woven), 0);
        Set<String> present = new HashSet<>();
        type.fields.forEach(field -> present.add(field.name));
        type.methods.forEach(method -> present.add(method.name + method.desc));
        for (FieldNode field : first.fields) {
            if (!present.contains(field.name)) {
                type.fields.add(field);
            }
        }
        for (MethodNode method : first.methods) {
            if (!present.contains(method.name + method.desc)) {
                type.methods.add(method);
            } else if (method.name.equals(INITIALISER) && PointcutRepairs.startsWithStaticParts(method)) {
                PointcutRepairs.startWithStaticParts(type);
            }
        }
        return ClassTrees.write(type);
    }
}
