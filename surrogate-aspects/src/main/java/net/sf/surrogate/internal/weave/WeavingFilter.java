package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.ProjectCode;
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
    private final ProjectCode project;
    private final Map<String, Optional<Root>> rootsByLocation = new ConcurrentHashMap<>();

    public WeavingFilter(Settings settings, ProjectCode project) {
        this(settings.included(), settings.excluded(), project);
    }

    private WeavingFilter(Packages included, Packages excluded, ProjectCode project) {
        this.included = included;
        this.excluded = excluded;
        this.project = project;
    }

    /** Returns itself if the settings change nothing. */
    public WeavingFilter with(Settings settings) {
        return included.names().equals(settings.included().names())
                        && excluded.names().equals(settings.excluded().names())
                ? this
                : new WeavingFilter(settings, project);
    }

    /** Returns itself for the project that it has. */
    public WeavingFilter with(ProjectCode other) {
        return other.equals(project) ? this : new WeavingFilter(included, excluded, other);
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
        URL location = source == null ? null : source.getLocation();
        // A hand-made loader defines classes from bytes, without saying where they were.
        Root root = location == null ? Root.holding(name, ClassFiles.nearestJdkLoader(loader)) : rootAt(location);
        return root != null && project.contains(root, name);
    }

    private @Nullable Root rootAt(URL location) {
        String key = location.toString();
        Optional<Root> root = rootsByLocation.get(key);
        if (root == null) {
            root = Optional.ofNullable(Root.at(location));
            rootsByLocation.put(key, root);
        }
        return root.orElse(null);
    }

    boolean treatsAlike(WeavingFilter other, Class<?> type) {
        String name = ClassFiles.nameOf(type);
        ClassLoader loader = type.getClassLoader();
        ProtectionDomain domain = type.getProtectionDomain();
        return excludes(name) == other.excludes(name)
                && includesCallsOf(loader, name, domain) == other.includesCallsOf(loader, name, domain);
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
