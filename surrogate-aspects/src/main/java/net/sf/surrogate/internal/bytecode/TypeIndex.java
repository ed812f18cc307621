package net.sf.surrogate.internal.bytecode;

import java.lang.ref.WeakReference;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/** The type hierarchy as one loader's class files give it. A missing or broken file is a type without members. */
public final class TypeIndex {
    private final WeakReference<ClassLoader> loader;
    private final Map<String, TypeInfo> types = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> lineages = new ConcurrentHashMap<>();

    public TypeIndex(ClassLoader loader) {
        this.loader = new WeakReference<>(loader);
    }

    /**
     * Makes an index that runs no code of the user's. A class that such code loaded inside a transformer would be shown
     * to no transformer. So the types that only a hand-written loader could find are unknown until they are defined.
     */
    public static TypeIndex forTransformer(ClassLoader loader) {
        return new TypeIndex(ClassFiles.nearestJdkLoader(loader));
    }

    public TypeInfo get(String name) {
        TypeInfo type = types.get(name);
        if (type == null) {
            type = read(name);
            types.put(name, type);
        }
        return type;
    }

    /** Reads a class's file anew, without its code. Returns null if there is none. */
    public @Nullable ClassNode signaturesOf(String name) {
        ClassLoader source = loader.get();
        return source == null ? null : ClassTrees.parseSignatures(source, name);
    }

    /** Enters a class that is being defined, and may have no file. */
    public void add(ClassNode defined) {
        TypeInfo before = types.put(defined.name, TypeInfo.of(defined, false));
        if (before != null && !before.isKnown()) {
            lineages.clear();
        }
    }

    /** Returns the type and all its supertypes, superclasses first. */
    public Set<String> lineage(String name) {
        Set<String> lineage = lineages.get(name);
        if (lineage == null) {
            lineage = new LinkedHashSet<>();
            addLineage(name, lineage);
            lineages.put(name, lineage);
        }
        return lineage;
    }

    public boolean isSubtype(String name, String of) {
        return name.equals(of) || lineage(name).contains(of);
    }

    /** Tells whether the type is a subtype, or has an unknown supertype and so could be one. */
    public boolean mayBeSubtype(String name, String of) {
        for (String type : lineage(name)) {
            if (type.equals(of) || !get(type).isKnown()) {
                return true;
            }
        }
        return false;
    }

    private void addLineage(String name, Set<String> lineage) {
        if (lineage.add(name)) {
            for (String parent : get(name).parents()) {
                addLineage(parent, lineage);
            }
        }
    }

    private TypeInfo read(String name) {
        ClassLoader source = loader.get();
        try {
            ClassNode type = source == null ? null : ClassTrees.parseSignatures(source, name);
            if (source != null && type != null) {
                return TypeInfo.of(type, Jdk.RUNNING.ownsFileOf(name, source));
            }
        } catch (RuntimeException broken) {
            // The JVM will report it if the class is ever used.
        }
        return new TypeInfo(name, 0, Lists.of(), Lists.of(), Lists.of(), false);
    }
}
