package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.Root;
import net.sf.surrogate.internal.classfile.Tooling;
import net.sf.surrogate.internal.dispatch.Dispatch;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.settings.Packages;
import net.sf.surrogate.internal.settings.Settings;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** Which classes Surrogate may change, and how far. */
public final class WeavingFilter {
    private final Packages included;
    private final Packages excluded;
    private final Map<String, Boolean> projectLocations = new ConcurrentHashMap<>();

    public WeavingFilter(Settings settings) {
        included = settings.included();
        excluded = settings.excluded();
    }

    /** Whether the class is neither the JDK's nor the test tooling's. */
    public static boolean isWeavable(Module module, String name) {
        return !Hierarchy.isJdk(module) && !Tooling.contains(name);
    }

    public boolean excludes(String name) {
        return excluded.contains(name);
    }

    /** Whether its calls may be woven too. */
    boolean includesCallsOf(ClassLoader loader, String name, @Nullable ProtectionDomain domain) {
        if (included.contains(name)) {
            return true;
        }
        CodeSource source = domain == null ? null : domain.getCodeSource();
        if (source == null || source.getLocation() == null) {
            // A hand-made loader defines classes from bytes, without saying where they were.
            URL file = ClassFiles.nearestJdkLoader(loader).getResource(name + ".class");
            return file != null && file.getProtocol().equals("file");
        }
        String location = source.getLocation().toString();
        Boolean project = projectLocations.get(location);
        if (project == null) {
            Root root = Root.of(domain);
            project = root != null && root.isProject();
            projectLocations.put(location, project);
        }
        return project;
    }

    boolean treatsAlike(WeavingFilter other, Class<?> type) {
        String name = ClassFiles.nameOf(type);
        return excludes(name) == other.excludes(name) && included.contains(name) == other.included.contains(name);
    }

    public boolean hasSettingsOf(WeavingFilter other) {
        return included.names().equals(other.included.names())
                && excluded.names().equals(other.excluded.names());
    }

    /** The loaded classes that a transformer may change. */
    static List<Class<?>> weavableClasses(Instrumentation instrumentation) {
        List<Class<?>> loaded = new ArrayList<>();
        for (Class<?> type : instrumentation.getAllLoadedClasses()) {
            if (type.getClassLoader() != null
                    && isWeavable(type.getModule(), ClassFiles.nameOf(type))
                    && instrumentation.isModifiableClass(type)) {
                loaded.add(type);
            }
        }
        return loaded;
    }

    /** Whether code of this loader can call this copy of Surrogate. */
    static boolean seesSurrogate(ClassLoader loader) {
        try {
            return Class.forName(Dispatch.class.getName(), false, loader) == Dispatch.class;
        } catch (ClassNotFoundException | LinkageError isolated) {
            return false;
        }
    }

    /** Lets a named module call Surrogate and AspectJ's runtime, wherever those are. */
    static void connect(Instrumentation instrumentation, Module module) {
        if (module.isNamed()) {
            Set<Module> runtime = new HashSet<>(List.of(Dispatch.class.getModule(), JoinPoint.class.getModule()));
            instrumentation.redefineModule(module, runtime, Map.of(), Map.of(), Set.of(), Map.of());
        }
    }
}
