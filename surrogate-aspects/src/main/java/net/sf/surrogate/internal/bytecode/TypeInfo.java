package net.sf.surrogate.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A class's header and method signatures. */
public record TypeInfo(
        String name, int access, List<String> parents, List<String> permitted, List<MethodInfo> methods, boolean jdk) {
    public record MethodInfo(String name, String descriptor, int access) {
        public boolean is(int flags) {
            return (access & flags) != 0;
        }

        /** Returns the descriptor without its return type. */
        public String parameters() {
            return descriptor.substring(0, descriptor.indexOf(')') + 1);
        }
    }

    static TypeInfo of(ClassNode type, boolean jdk) {
        List<String> parents = new ArrayList<>(type.interfaces);
        if (type.superName != null) {
            parents.add(0, type.superName);
        }
        List<MethodInfo> methods = new ArrayList<>();
        for (MethodNode method : type.methods) {
            methods.add(new MethodInfo(method.name, method.desc, method.access));
        }
        return new TypeInfo(
                type.name, type.access, parents, Backports.orElse(type.permittedSubclasses, Lists.of()), methods, jdk);
    }

    public boolean is(int flags) {
        return (access & flags) != 0;
    }

    /** Tells whether the type's class file could be read. */
    public boolean isKnown() {
        return !parents.isEmpty() || jdk;
    }

    /** Tells whether it has a static initialiser that could run the project's code. */
    public boolean hasOwnInitialiser() {
        for (MethodInfo method : methods) {
            if (method.name().equals("<clinit>")) {
                return !jdk;
            }
        }
        return false;
    }

    /**
     * Returns the descriptor of the source's constructor that a compiler's constructor passes on to. Any other
     * descriptor comes back as it is.
     *
     * <p>Before Java 11 a private constructor is called through one that the compiler adds, and in Kotlin so is one
     * with default arguments. The added one takes the same parameters and then some more.
     */
    public String constructorBehind(String descriptor) {
        if (declaresInSource("<init>", descriptor)) {
            return descriptor;
        }
        String behind = "";
        for (MethodInfo method : methods) {
            String opening =
                    method.descriptor().substring(0, method.descriptor().indexOf(')'));
            if (method.name().equals("<init>") && !method.is(Opcodes.ACC_SYNTHETIC) && descriptor.startsWith(opening)) {
                String added = descriptor.substring(opening.length());
                if (added.matches("(I*Lkotlin/jvm/internal/DefaultConstructorMarker;|L[^;]*;)?\\)V")
                        && method.descriptor().length() > behind.length()) {
                    behind = method.descriptor();
                }
            }
        }
        return behind.isEmpty() ? descriptor : behind;
    }

    /** Tells whether it has a method of this name and parameters that the compiler did not add. */
    public boolean declaresInSource(String methodName, String descriptor) {
        for (MethodInfo method : methods) {
            if (method.name().equals(methodName)
                    && descriptor.startsWith(method.parameters())
                    && !method.is(Opcodes.ACC_SYNTHETIC)) {
                return true;
            }
        }
        return false;
    }
}
