package net.sf.surrogate.internal.classfile;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The class files that one scan asks a loader for. Most are the project's own, and the JDK takes three times as long to
 * find a file as it takes to read it from the folders that head the class path.
 */
public final class NamedClassFiles {
    private final ClassLoader loader;
    private final List<File> folders = new ArrayList<>();
    private final Map<String, byte[]> known = new HashMap<>();

    /** The roots are the loader's, in the order in which it searches them. */
    public NamedClassFiles(ClassLoader loader, List<Root> roots) {
        this.loader = loader;
        for (int i = 0;
                ClassFiles.searchesClassPath(loader)
                        && i < roots.size()
                        && roots.get(i).file().isDirectory();
                i++) {
            folders.add(roots.get(i).file());
        }
    }

    public ClassLoader loader() {
        return loader;
    }

    /** Null when the loader has no such file. */
    public byte @Nullable [] read(String name) {
        byte[] bytes = known.get(name);
        if (bytes == null) {
            bytes = readFromFolders(name);
            bytes = bytes == null ? ClassFiles.read(loader, name) : bytes;
            if (bytes != null) {
                known.put(name, bytes);
            }
        }
        return bytes;
    }

    private byte @Nullable [] readFromFolders(String name) {
        for (File folder : ClassFiles.mayBeJdks(name) ? List.<File>of() : folders) {
            File file = new File(folder, name + ".class");
            if (file.isFile()) {
                try (InputStream in = new FileInputStream(file)) {
                    return in.readAllBytes();
                } catch (IOException unreadable) {
                    return null;
                }
            }
        }
        return null;
    }
}
