package net.sf.surrogate.internal.site;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Values;
import org.aspectj.lang.reflect.CodeSignature;
import org.aspectj.lang.reflect.MethodSignature;
import org.jspecify.annotations.Nullable;

/** The member that a site names. Reflection on its class waits until needed, since that loads every signature. */
public final class Callee {
    final Class<?> owner;
    final String name;
    final Class<?>[] parameterTypes;
    final Class<?> resultType;
    final boolean isStatic;

    private volatile @Nullable Method method;
    private volatile boolean resolved;

    private Callee(Class<?> owner, String name, Class<?>[] parameterTypes, Class<?> resultType, boolean isStatic) {
        this.owner = owner;
        this.name = name;
        this.parameterTypes = parameterTypes;
        this.resultType = resultType;
        this.isStatic = isStatic;
    }

    /**
     * Makes the member that an instruction names. The type is that of its descriptor, and so void for a constructor.
     */
    public static Callee of(Class<?> owner, String name, MethodType type, boolean isStatic) {
        Class<?> result = name.equals(MockedMember.CONSTRUCTOR) ? owner : type.returnType();
        return new Callee(owner, name, type.parameterArray(), result, isStatic);
    }

    static Callee of(MockedMember member) {
        Executable executable = member.executable();
        Class<?> result = executable instanceof Method method ? method.getReturnType() : member.type();
        return new Callee(
                member.type(),
                member.name(),
                executable.getParameterTypes(),
                result,
                Modifier.isStatic(executable.getModifiers()));
    }

    static Callee of(CodeSignature signature) {
        Class<?> owner = signature.getDeclaringType();
        if (signature instanceof MethodSignature method) {
            return new Callee(
                    owner,
                    method.getName(),
                    method.getParameterTypes(),
                    method.getReturnType(),
                    Modifier.isStatic(method.getModifiers()));
        }
        return new Callee(owner, MockedMember.CONSTRUCTOR, signature.getParameterTypes(), owner, false);
    }

    boolean isConstructor() {
        return name.equals(MockedMember.CONSTRUCTOR);
    }

    /**
     * Returns the method as the JVM resolves it from the owner. Returns null for a signature-polymorphic one, and where
     * the owner's other methods name a class that is missing.
     */
    @Nullable
    Method method() {
        if (!resolved) {
            try {
                method = resolve();
            } catch (LinkageError missingOptionalDependency) {
                method = null;
            }
            resolved = true;
        }
        return method;
    }

    private @Nullable Method resolve() {
        Set<Class<?>> types = Hierarchy.of(owner);
        types.add(Object.class);
        for (Class<?> type : types) {
            for (Method candidate : type.getDeclaredMethods()) {
                if (candidate.getName().equals(name)
                        && !candidate.isSynthetic()
                        && Arrays.equals(candidate.getParameterTypes(), parameterTypes)) {
                    return candidate;
                }
            }
        }
        return null;
    }

    /** Returns AspectJ's short form, which the classic trace uses. */
    @Override
    public String toString() {
        if (isConstructor()) {
            return owner.getName() + Hierarchy.describe(Lists.of(parameterTypes));
        }
        return Values.nameOf(resultType) + " " + owner.getName() + "." + name
                + Hierarchy.describe(Lists.of(parameterTypes));
    }
}
