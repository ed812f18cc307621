package net.sf.surrogate.internal.member;

import org.objectweb.asm.Type;

/** Text that is the same for a member and for every place that may run it, and can be had without loading a class. */
public final class MemberKeys {
    private MemberKeys() {}

    /**
     * Returns the key of an instance method. It has no class and no parameter types, because an override in any class
     * may be the one that runs.
     */
    public static String ofInstanceMethod(String name, int parameters) {
        return name + "/" + parameters;
    }

    /**
     * Returns the key of a static method or a constructor.
     *
     * @param declarer as the JVM writes it
     */
    public static String ofStatic(String declarer, String name, String descriptor) {
        return declarer + "." + name + descriptor.substring(0, descriptor.indexOf(')'));
    }

    public static String of(Class<?> declarer, String name, Class<?>[] parameters, boolean hasReceiver) {
        if (hasReceiver) {
            return ofInstanceMethod(name, parameters.length);
        }
        StringBuilder descriptor = new StringBuilder("(");
        for (Class<?> parameter : parameters) {
            descriptor.append(Type.getDescriptor(parameter));
        }
        return ofStatic(declarer.getName().replace('.', '/'), name, descriptor + ")");
    }
}
