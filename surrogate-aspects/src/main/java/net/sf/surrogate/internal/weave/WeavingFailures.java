package net.sf.surrogate.internal.weave;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.plan.Target;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Why a target is not woven everywhere that it should be: the first reason for each, with its fix. */
public final class WeavingFailures {
    public static final String USE_AGENT = "Start the test JVM with -javaagent:<path to surrogate-junit5.jar>.";

    private final Map<Target, String> byTarget = new ConcurrentHashMap<>();
    private final Map<String, String> byClass = new ConcurrentHashMap<>();

    public @Nullable String of(Target target) {
        return byTarget.get(target);
    }

    public @Nullable String ofClass(String name) {
        return byClass.get(name);
    }

    static String tooEarly(String name) {
        return name.replace('/', '.') + " was loaded before Surrogate attached. " + USE_AGENT;
    }

    void loadedTooEarly(Target target, String name) {
        byTarget.putIfAbsent(target, tooEarly(name));
    }

    void inlined(Target target) {
        byTarget.putIfAbsent(
                target, "it is a Kotlin inline function, which its callers hold copies of. Mock what it calls.");
    }

    /** With no targets known, nobody's test can be told, so it is printed. */
    void notWoven(Collection<Target> targets, String name, Throwable cause) {
        String className = name.replace('/', '.');
        String reason = className + " could not be woven (" + cause + "). To leave that class real, add " + className
                + " to " + Settings.EXCLUDE + ".";
        byClass.put(name, reason);
        targets.forEach(target -> byTarget.putIfAbsent(target, reason));
        if (targets.isEmpty()) {
            Failures.warn(reason);
        }
    }
}
