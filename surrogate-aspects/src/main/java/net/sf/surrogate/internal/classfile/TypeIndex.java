package net.sf.surrogate.internal.classfile;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The type hierarchy as one loader's class files give it. A missing or broken file is a type without members. */
public final class TypeIndex {
    private final WeakReference<ClassLoader> loader;
    private final @Nullable NamedClassFiles files;
    private final @Nullable TypeIndex whole;
    private final Map<String, TypeInfo> types = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> lineages = new ConcurrentHashMap<>();

    public TypeIndex(ClassLoader loader) {
        this(new WeakReference<>(loader), null, null);
    }

    public TypeIndex(NamedClassFiles files) {
        this(new WeakReference<>(files.loader()), files, null);
    }

    private TypeIndex(WeakReference<ClassLoader> loader, @Nullable NamedClassFiles files, @Nullable TypeIndex whole) {
        this.loader = loader;
        this.files = files;
        this.whole = whole;
    }

    /** An index with the same answers, which holds only the types that it is asked for: those that a result rests on. */
    public TypeIndex part() {
        return new TypeIndex(loader, null, this);
    }

    /** Writes which types it holds. The JDK's version stands for those that only the JDK can have. */
    public void writeChecksums(DataOutput out) throws IOException {
        for (Map.Entry<String, TypeInfo> type : types.entrySet()) {
            if (!type.getKey().startsWith("java/")) {
                out.writeUTF(type.getKey());
                out.writeLong(type.getValue().checksum());
            }
        }
        out.writeUTF("");
    }

    /** Reads that, and says whether each is still as it was. */
    public boolean matchesChecksums(DataInput in) throws IOException {
        for (String name = in.readUTF(); !name.isEmpty(); name = in.readUTF()) {
            if (get(name).checksum() != in.readLong()) {
                return false;
            }
        }
        return true;
    }

    /**
     * An index that runs no code of the user's. A class that such code loaded inside a transformer would be shown to no
     * transformer. So the types that only a hand-written loader could find are unknown until they are defined.
     */
    public static TypeIndex forTransformer(ClassLoader loader) {
        return new TypeIndex(ClassFiles.nearestJdkLoader(loader));
    }

    public TypeInfo get(String name) {
        TypeInfo type = types.get(name);
        if (type == null) {
            type = whole == null ? read(name) : whole.get(name);
            types.put(name, type);
        }
        return type;
    }

    /** Enters a class that is being defined, and may have no file. */
    public void add(ConstantPool file) {
        TypeInfo type = TypeInfo.of(file, false);
        TypeInfo before = types.put(type.name(), type);
        if (before != null && !before.isKnown()) {
            lineages.clear();
        }
    }

    /** The type and all its supertypes, superclasses first. */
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

    /** True too where a supertype is unknown. */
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
        if (name.equals("java/lang/Object")) {
            return TypeInfo.ofObject();
        }
        ClassLoader source = loader.get();
        try {
            byte[] own = files != null && !ClassFiles.mayBeJdks(name)
                    ? files.read(name)
                    : source == null ? null : ClassFiles.readFromClassPath(source, name + ".class");
            if (own != null) {
                return TypeInfo.of(new ConstantPool(own), false);
            }
            URL url = source == null ? null : source.getResource(name + ".class");
            byte[] found = source == null || url == null ? null : ClassFiles.read(source, name);
            if (url != null && found != null) {
                return TypeInfo.of(new ConstantPool(found), url.getProtocol().equals("jrt"));
            }
        } catch (RuntimeException broken) {
            // The JVM will report it if the class is ever used.
        }
        return new TypeInfo(name, 0, List.of(), List.of(), false, 0);
    }
}
