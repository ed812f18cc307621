package net.sf.surrogate.internal.member;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.sf.surrogate.internal.jdk.Lists;

/** Erases a method's types as a subtype sees them: {@code compareTo(T)} takes a {@code Money} in {@code Money}. */
public final class Generics {
    private Generics() {}

    /** Tells whether the two methods take the same parameters in a type that has both. */
    public static boolean haveSameParameters(Method one, Method other, Class<?> subtype) {
        return one.getParameterCount() == other.getParameterCount()
                && (Arrays.equals(one.getParameterTypes(), other.getParameterTypes())
                        || parameterTypes(one, subtype).equals(parameterTypes(other, subtype)));
    }

    static List<Class<?>> parameterTypes(Method method, Class<?> subtype) {
        if (method.getDeclaringClass() == subtype) {
            return Lists.of(method.getParameterTypes());
        }
        List<Class<?>> erased = new ArrayList<>();
        for (Type parameter : method.getGenericParameterTypes()) {
            erased.add(erase(parameter, subtype));
        }
        return erased;
    }

    static Class<?> returnType(Method method, Class<?> subtype) {
        if (method.getDeclaringClass() == subtype) {
            return method.getReturnType();
        }
        return erase(method.getGenericReturnType(), subtype);
    }

    private static Class<?> erase(Type type, Class<?> subtype) {
        if (type instanceof ParameterizedType parameterized) {
            return (Class<?>) parameterized.getRawType();
        }
        if (type instanceof GenericArrayType array) {
            return Array.newInstance(erase(array.getGenericComponentType(), subtype), 0)
                    .getClass();
        }
        if (type instanceof TypeVariable<?> variable) {
            return erase(argumentOrBound(variable, subtype), subtype);
        }
        return (Class<?>) type;
    }

    private static Type argumentOrBound(TypeVariable<?> variable, Class<?> subtype) {
        for (Class<?> type : Hierarchy.of(subtype)) {
            List<Type> parents = new ArrayList<>(Lists.of(type.getGenericInterfaces()));
            parents.add(type.getGenericSuperclass());
            for (Type parent : parents) {
                if (parent instanceof ParameterizedType given
                        && given.getRawType().equals(variable.getGenericDeclaration())) {
                    int index = Lists.of(variable.getGenericDeclaration().getTypeParameters())
                            .indexOf(variable);
                    Type argument = given.getActualTypeArguments()[index];
                    // An inner class that extends its outer class may pass the variable to itself.
                    if (argument instanceof TypeVariable<?> passed
                            && passed.getGenericDeclaration() instanceof Class<?> owner
                            && owner != type) {
                        return passed.getBounds()[0];
                    }
                    return argument;
                }
            }
        }
        return variable.getBounds()[0];
    }
}
