package net.sf.surrogate.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** The settings: system properties first, then {@code junit-platform.properties}. A bad value is an error. */
public final class Settings {
    public static final String DEBUG = "surrogate.debug";
    public static final String STRICT = "surrogate.strict";
    public static final String POINTCUT = "surrogate.pointcut";
    public static final String INCLUDE = "surrogate.weave.include";
    public static final String EXCLUDE = "surrogate.weave.exclude";
    public static final String ATTACH = "surrogate.attach";
    public static final String CACHE = "surrogate.cache";

    private static final List<String> KEYS = List.of(DEBUG, STRICT, POINTCUT, INCLUDE, EXCLUDE, ATTACH, CACHE);

    private final Properties system;
    private final Properties file;

    public Settings(Properties system, Properties file) {
        this.system = system;
        this.file = file;
    }

    /** Reads the file once; system properties are read at each question. */
    public static Settings load(ClassLoader loader) {
        return new Settings(System.getProperties(), PropertiesFile.read(loader, "junit-platform.properties"));
    }

    public boolean debug() {
        return flag(DEBUG, text(DEBUG), false);
    }

    /** Strict mode, unless the test framework was given a value of its own. */
    public boolean strict(@Nullable String configured) {
        return flag(STRICT, configured == null ? text(STRICT) : tidy(configured), false);
    }

    public boolean attach() {
        return flag(ATTACH, text(ATTACH), true);
    }

    public boolean cache() {
        return flag(CACHE, text(CACHE), true);
    }

    /** Empty when there is none. */
    public String pointcut() {
        return text(POINTCUT);
    }

    public Packages included() {
        return Packages.parse(INCLUDE, text(INCLUDE));
    }

    public Packages excluded() {
        return Packages.parse(EXCLUDE, text(EXCLUDE));
    }

    /** Throws for the first bad value. */
    public void validate() {
        debug();
        strict(null);
        attach();
        cache();
        included();
        excluded();
    }

    /** A warning for each {@code surrogate.*} key that is no setting. */
    public List<String> warnings() {
        Set<String> keys = new TreeSet<>(system.stringPropertyNames());
        keys.addAll(file.stringPropertyNames());
        List<String> warnings = new ArrayList<>();
        for (String key : keys) {
            if (key.toLowerCase(Locale.ROOT).startsWith("surrogate.") && !KEYS.contains(key)) {
                warnings.add(key + " is not a setting, and is ignored." + Spelling.suggestion(key, KEYS));
            }
        }
        return warnings;
    }

    private String text(String key) {
        return tidy(system.getProperty(key, file.getProperty(key, "")));
    }

    /** Text pasted from a web page brings no-break spaces, which {@code strip} leaves. */
    private static String tidy(String value) {
        return value.replace('\u00a0', ' ').strip();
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
