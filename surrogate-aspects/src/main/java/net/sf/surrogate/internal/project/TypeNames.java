package net.sf.surrogate.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/** Finds a class by the name that a user typed, with a dot or a dollar sign before a nested class. */
public final class TypeNames {
    private TypeNames() {}

    /** Finds the JVM's name for the class without loading it. Returns null if there is no such class file. */
    public static @Nullable String fileOf(String typed, ClassLoader loader) {
        for (String reading : readingsOf(typed)) {
            String name = reading.replace('.', '/');
            if (loader.getResource(name + ".class") != null) {
                return name;
            }
        }
        return null;
    }

    /** Loads the class without initialising it. Refuses a name that no class has, and suggests the nearest one. */
    public static Class<?> load(String typed, ClassLoader loader) {
        for (String reading : readingsOf(typed)) {
            try {
                return Class.forName(reading, false, loader);
            } catch (ClassNotFoundException absent) {
                // One more of its dots may stand before a nested class.
            }
        }
        throw Failures.badArgument("There is no class named " + Values.describe(typed) + "."
                + suggestion(Backports.strip(typed).replace('$', '.'), loader));
    }

    private static List<String> readingsOf(String typed) {
        List<String> readings = new ArrayList<>();
        StringBuilder name = new StringBuilder(Backports.strip(typed));
        readings.add(name.toString());
        for (int dot = name.lastIndexOf("."); dot > 0; dot = name.lastIndexOf(".")) {
            name.setCharAt(dot, '$');
            readings.add(name.toString());
        }
        return readings;
    }

    /** Suggests the nearest class name. Only the classes with the right package or simple name are compared. */
    private static String suggestion(String typed, ClassLoader loader) {
        int lastDot = typed.lastIndexOf('.');
        List<String> names = new ArrayList<>();
        for (Root root : ClassPath.roots(loader)) {
            names.addAll(root.classNames());
        }
        // The JDK's classes are in no root.
        String outer = lastDot > 0 ? fileOf(typed.substring(0, lastDot), loader) : null;
        ClassNode node = outer == null ? null : ClassTrees.parseSignatures(loader, outer);
        if (node != null) {
            node.innerClasses.forEach(nested -> names.add(nested.name));
        }
        List<String> near = names.stream()
                .map(name -> name.replace('/', '.').replace('$', '.'))
                .filter(name -> name.endsWith("." + typed.substring(lastDot + 1))
                        || (lastDot > 0 && name.startsWith(typed.substring(0, lastDot + 1))))
                .collect(Collectors.toList());
        return near.isEmpty() ? " Give its full name, with the package." : Spelling.suggestion(typed, near);
    }
}
