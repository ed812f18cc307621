package net.sf.surrogate.junit5.internal.declare;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.project.Tooling;
import org.jspecify.annotations.Nullable;

/** Tells whether a class uses Surrogate's annotations, without reading what they declare. */
public final class OwnAnnotations {
    private OwnAnnotations() {}

    /** Returns the first that is anywhere in the class or its supertypes, or null if there is none. */
    public static @Nullable Annotation firstIn(Class<?> testClass) {
        List<AnnotatedElement> elements = new ArrayList<>();
        for (Class<?> type : typesOf(testClass)) {
            elements.add(type);
            elements.addAll(Lists.of(type.getDeclaredFields()));
            for (Method method : type.getDeclaredMethods()) {
                elements.add(method);
                elements.addAll(Lists.of(method.getParameters()));
            }
        }
        return firstOn(elements);
    }

    /** Tells whether one is on the class, on a supertype, or on a field of these, and so applies to all its tests. */
    public static boolean applyToAllOf(Class<?> testClass) {
        return firstOn(typesOf(testClass)) != null || areOnFieldsOf(testClass);
    }

    public static boolean areOnFieldsOf(Class<?> testClass) {
        for (Class<?> type : typesOf(testClass)) {
            if (firstOn(Lists.of(type.getDeclaredFields())) != null) {
                return true;
            }
        }
        return false;
    }

    public static boolean areOn(Method method) {
        return firstOn(Lists.of(method)) != null;
    }

    private static List<Class<?>> typesOf(Class<?> testClass) {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> type : Hierarchy.of(testClass)) {
            if (!Hierarchy.isJdk(type)) {
                types.add(type);
            }
        }
        return types;
    }

    /** Finds one on these elements, or on the user's own annotations that they have. */
    private static @Nullable Annotation firstOn(List<? extends AnnotatedElement> elements) {
        Deque<AnnotatedElement> open = new ArrayDeque<>(elements);
        Set<Class<?>> seen = new HashSet<>();
        while (!open.isEmpty()) {
            for (Annotation annotation : open.poll().getDeclaredAnnotations()) {
                Class<?> type = annotation.annotationType();
                if (Backports.packageOf(type).equals("net.sf.surrogate.junit5")) {
                    return annotation;
                }
                if (!Tooling.contains(ClassFiles.nameOf(type)) && seen.add(type)) {
                    open.add(type);
                }
            }
        }
        return null;
    }
}
