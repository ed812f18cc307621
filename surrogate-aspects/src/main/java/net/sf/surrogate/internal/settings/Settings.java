package net.sf.surrogate.internal.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * The settings, in JUnit's order: a launcher's own parameters, system properties, {@code junit-platform.properties}. A
 * bad value is an error.
 */
public final class Settings {
    public static final String DEBUG = "surrogate.debug";
    public static final String STRICT = "surrogate.strict";
    public static final String POINTCUT = "surrogate.pointcut";
    public static final String INCLUDE = "surrogate.weave.include";
    public static final String EXCLUDE = "surrogate.weave.exclude";
    public static final String ATTACH = "surrogate.attach";

    public static final String IO = "surrogate.io";
    public static final String IO_HOSTS = "surrogate.io.hosts";
    public static final String IO_PATHS = "surrogate.io.paths";
    public static final String IO_COMMANDS = "surrogate.io.commands";

    /** A setting that has no effect, and is accepted so that builds which set it get no warning. */
    private static final String CACHE = "surrogate.cache";

    private static final String PREFIX = "surrogate.";
    private static final List<String> KEYS =
            Lists.of(DEBUG, STRICT, POINTCUT, INCLUDE, EXCLUDE, ATTACH, IO, IO_HOSTS, IO_PATHS, IO_COMMANDS, CACHE);

    private static volatile @Nullable Settings current;

    private final Map<String, String> launcher;
    private final Properties system;
    private final PropertiesFile file;
    private final ClassLoader loader;

    Settings(Map<String, String> launcher, Properties system, PropertiesFile file, ClassLoader loader) {
        this.launcher = launcher;
        this.system = system;
        this.file = file;
        this.loader = loader;
    }

    /** Returns the settings that are in effect in this JVM. */
    public static Settings current() {
        Settings known = current;
        if (known == null) {
            known = load(Classes.testLoader());
            current = known;
        }
        return known;
    }

    public static void makeCurrent(Settings chosen) {
        current = chosen;
    }

    /** Reads the file once; system properties are read at each question. */
    public static Settings load(ClassLoader loader) {
        return new Settings(
                Collections.emptyMap(),
                System.getProperties(),
                PropertiesFile.read(loader, "junit-platform.properties"),
                loader);
    }

    /**
     * Returns these settings under another launcher. Its parameters repeat the system properties and the file, which it
     * may have misread, so only those count that come from neither.
     *
     * @param keys the parameters' names, as far as the launcher tells them
     */
    public Settings withLauncher(Function<String, Optional<String>> parameters, Collection<String> keys) {
        Map<String, String> own = new HashMap<>();
        List<String> candidates = new ArrayList<>(KEYS);
        candidates.addAll(keys);
        for (String key : candidates) {
            String value = isOurs(key) ? parameters.apply(key).orElse(null) : null;
            if (value != null
                    && !value.equals(system.getProperty(key, file.asJUnitReads().getProperty(key)))) {
                own.put(key, value);
            }
        }
        return new Settings(own, system, file, loader);
    }

    /** Returns the parameters that only the launcher was given. */
    public Map<String, String> launcherParameters() {
        return Collections.unmodifiableMap(launcher);
    }

    public boolean debug() {
        return flag(DEBUG, text(DEBUG), false);
    }

    public boolean strict() {
        return flag(STRICT, text(STRICT), false);
    }

    public boolean attach() {
        return flag(ATTACH, text(ATTACH), true);
    }

    /** Returns {@code surrogate.pointcut}, which is empty when there is none. */
    public String pointcut() {
        return text(POINTCUT);
    }

    public Packages included() {
        return Packages.parse(INCLUDE, text(INCLUDE), loader);
    }

    public Packages excluded() {
        return Packages.parse(EXCLUDE, text(EXCLUDE), loader);
    }

    /** What becomes of the real I/O of tests that have no annotation for it. */
    public enum Io {
        ALLOW,
        REPORT,
        FORBID
    }

    public Io io() {
        String value = text(IO);
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "", "allow" -> Io.ALLOW;
            case "report" -> Io.REPORT;
            case "forbid" -> Io.FORBID;
            default ->
                throw Failures.badArgument(
                        IO + " is " + Values.describe(value) + ". Set it to allow, report or forbid.");
        };
    }

    /** Tells whether a value of {@link #IO} is anything but the default, even a bad one. */
    public static boolean setsIo(String value) {
        return !value.isEmpty() && !value.equalsIgnoreCase("allow");
    }

    /** Returns the entries of a list that has commas between them. */
    public List<String> entriesOf(String key) {
        return Stream.of(text(key).split(","))
                .map(Backports::strip)
                .filter(entry -> !entry.isEmpty())
                .collect(Collectors.toList());
    }

    /** Throws for the first bad value. */
    public void validate() {
        debug();
        strict();
        attach();
        io();
        flag(CACHE, text(CACHE), true);
        included();
        excluded();
    }

    /**
     * Returns a warning for each {@code surrogate.*} key among the system properties and in the file that is no
     * setting.
     */
    public List<String> warnings() {
        Set<String> keys = new HashSet<>(system.stringPropertyNames());
        keys.addAll(file.values().stringPropertyNames());
        return warningsFor(keys);
    }

    /** Returns a warning for each {@code surrogate.*} key among the launcher's own parameters that is no setting. */
    public List<String> launcherWarnings() {
        return warningsFor(launcher.keySet());
    }

    private static List<String> warningsFor(Set<String> keys) {
        List<String> warnings = new ArrayList<>();
        for (String key : new TreeSet<>(keys)) {
            if (isOurs(key) && !KEYS.contains(key)) {
                warnings.add(key + " is not a setting, and is ignored." + Spelling.suggestion(key, KEYS));
            }
        }
        return warnings;
    }

    private static boolean isOurs(String key) {
        return key.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    /** Returns the value of any key, JUnit's own included; empty when it has none. */
    public String text(String key) {
        String value = launcher.get(key);
        if (value == null) {
            value = system.getProperty(key, file.values().getProperty(key, ""));
        }
        return value.isEmpty() ? value : Backports.strip(PropertiesFile.withPlainSpaces(value));
    }

    private static boolean flag(String key, String value, boolean absent) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "" -> absent;
            case "true" -> true;
            case "false" -> false;
            default -> throw Failures.badArgument(key + " is " + Values.describe(value) + ". Set it to true or false.");
        };
    }
}
