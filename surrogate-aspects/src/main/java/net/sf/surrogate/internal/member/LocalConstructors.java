package net.sf.surrogate.internal.member;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Sets;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the variables that a local class captures, which compilers add at the end of its constructors' parameters. */
final class LocalConstructors {
    private static final String CAPTURED = "val$";

    private LocalConstructors() {}

    /**
     * Counts the captured variables. Each has a field, unless only a constructor uses it. Then javac's signature shows
     * what was written, and Eclipse's compiler leaves it out of the names for the debugger.
     *
     * @param hidden how many parameters the compiler has put first
     */
    static int capturedBy(Constructor<?> constructor, int hidden) {
        int fields = 0;
        for (Field field : constructor.getDeclaringClass().getDeclaredFields()) {
            if (field.isSynthetic() && field.getName().startsWith(CAPTURED)) {
                fields++;
            }
        }
        int notInSignature = constructor.getParameterCount() - constructor.getGenericParameterTypes().length - hidden;
        return Math.max(Math.max(fields, notInSignature), unnamedAtEnd(constructor, hidden));
    }

    /** Counts the parameters after the last that has a name for the debugger. It is 0 if the class has no such names. */
    private static int unnamedAtEnd(Constructor<?> constructor, int hidden) {
        Set<Integer> named = namedSlotsOf(constructor);
        int unnamed = 0;
        int slot = 1;
        Type[] parameters = Type.getType(constructor).getArgumentTypes();
        for (int i = 0; i < parameters.length && !named.isEmpty(); slot += parameters[i++].getSize()) {
            unnamed = i < hidden || named.contains(slot) ? 0 : unnamed + 1;
        }
        return unnamed;
    }

    private static Set<Integer> namedSlotsOf(Constructor<?> constructor) {
        Class<?> owner = constructor.getDeclaringClass();
        ClassNode type = new ClassNode();
        try (InputStream file = owner.getResourceAsStream("/" + Type.getInternalName(owner) + ".class")) {
            new ClassReader(file).accept(type, ClassReader.SKIP_FRAMES);
        } catch (IOException | IllegalArgumentException noFileOrTooNew) {
            return Sets.of();
        }
        Set<Integer> slots = new HashSet<>();
        for (MethodNode method : type.methods) {
            if (method.name.equals(MockedMember.CONSTRUCTOR)
                    && method.desc.equals(Type.getConstructorDescriptor(constructor))) {
                for (LocalVariableNode variable : method.localVariables) {
                    if (!variable.name.startsWith(CAPTURED)) {
                        slots.add(variable.index);
                    }
                }
            }
        }
        return slots;
    }
}
