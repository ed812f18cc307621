package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.call.Dispatch;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.project.ProjectCode;
import net.sf.surrogate.internal.project.Root;
import net.sf.surrogate.internal.project.Tooling;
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

    /** Returns a filter with these settings, or itself if they change nothing. */
    public WeavingFilter with(Settings settings) {
        boolean unchanged = included.names().equals(settings.included().names())
                && excluded.names().equals(settings.excluded().names());
        return unchanged ? this : new WeavingFilter(settings, project);
    }

    /** Returns a filter for this project, or itself if it has that one. */
    public WeavingFilter with(ProjectCode other) {
        return other.equals(project) ? this : new WeavingFilter(included, excluded, other);
    }

    /** Tells whether the class is neither the JDK's nor the test tooling's. */
    public static boolean isWeavable(Class<?> type) {
        return !Hierarchy.isJdk(type) && !Tooling.contains(ClassFiles.nameOf(type));
    }

    public boolean excludes(String name) {
        return excluded.contains(name);
    }

    /** Tells whether the class's calls may be woven, and not just its bodies. */
    boolean includesCallsOf(LoadingClass type) {
        if (included.contains(type.name())) {
            return true;
        }
        Root root = rootOf(type);
        return root != null && project.contains(root, type.name());
    }

    private @Nullable Root rootOf(LoadingClass type) {
        ProtectionDomain domain = type.domain();
        CodeSource source = domain == null ? null : domain.getCodeSource();
        if (source == null || source.getLocation() == null) {
            // A hand-made loader defines classes from bytes, without saying where they were.
            return Root.holding(type.name(), ClassFiles.nearestJdkLoader(type.loader()));
        }
        return rootAt(source.getLocation());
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

    boolean treatsAlike(WeavingFilter other, LoadingClass type) {
        return excludes(type.name()) == other.excludes(type.name())
                && includesCallsOf(type) == other.includesCallsOf(type);
    }

    /** Tells whether code of this loader can call this copy of Surrogate. */
    static boolean seesSurrogate(ClassLoader loader) {
        try {
            return Class.forName(Dispatch.class.getName(), false, loader) == Dispatch.class;
        } catch (ClassNotFoundException | LinkageError isolated) {
            return false;
        }
    }

    /** Lets a named module call Surrogate and AspectJ's runtime, wherever those are. */
    static void connect(Instrumentation instrumentation, @Nullable Object module) {
        Jdk.RUNNING.letRead(instrumentation, module, Lists.of(Dispatch.class, JoinPoint.class));
    }
}
