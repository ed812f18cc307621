package net.sf.surrogate.internal.classfile;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * A class's header and method signatures.
 *
 * @param checksum of the file that they were read from; 0 for none
 */
public record TypeInfo(
        String name, int access, List<String> parents, List<MethodInfo> methods, boolean jdk, long checksum) {

    public record MethodInfo(String name, String descriptor, int access) {
        public boolean is(int flags) {
            return (access & flags) != 0;
        }

        /** The descriptor without its return type. */
        public String parameters() {
            return descriptor.substring(0, descriptor.indexOf(')') + 1);
        }
    }

    static TypeInfo of(ConstantPool pool, boolean jdk) {
        List<String> parents = pool.interfaces();
        String superclass = pool.superName();
        if (superclass != null) {
            parents.add(0, superclass);
        }
        return new TypeInfo(
                pool.name(),
                pool.access(),
                parents,
                pool.methods(),
                jdk,
                new Checksum().add(pool.file()).value());
    }

    /** Every lineage ends in it, and the JDK is slow to read the first of its own class files. */
    static TypeInfo ofObject() {
        List<MethodInfo> methods = new ArrayList<>(List.of(new MethodInfo("<init>", "()V", Opcodes.ACC_PUBLIC)));
        for (Method method : Object.class.getDeclaredMethods()) {
            methods.add(new MethodInfo(method.getName(), CallInstruction.descriptorOf(method), method.getModifiers()));
        }
        return new TypeInfo("java/lang/Object", Opcodes.ACC_PUBLIC, List.of(), methods, true, 0);
    }

    public boolean is(int flags) {
        return (access & flags) != 0;
    }

    /** False for a type whose class file could not be read. */
    public boolean isKnown() {
        return !parents.isEmpty() || jdk;
    }

    /** Whether it has a static initialiser that could run the project's code. */
    public boolean hasOwnInitialiser() {
        for (MethodInfo method : methods) {
            if (method.name().equals("<clinit>")) {
                return !jdk;
            }
        }
        return false;
    }

    /**
     * Before Java 11 a private constructor is called through one that the compiler adds, and in Kotlin so is one with
     * default arguments. That takes the same parameters and then some more. Any other descriptor comes back as it is.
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

    /** Whether it has a method of this name and parameters that the compiler did not add. */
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
