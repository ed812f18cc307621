package net.sf.surrogate.junit5.internal.jupiter;

import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.settings.PropertiesFile;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Reads the configuration parameters that a {@code @Suite} gives the engines that it runs. JUnit shows them to no
 * listener. The annotations are read by name, since their jar is optional and some are newer than others.
 */
final class SuiteParameters {
    private static final String API = "org.junit.platform.suite.api.";

    private SuiteParameters() {}

    /** Returns the parameters in JUnit's order: those of the annotations, of the named files, and of the parent. */
    static LauncherParameters of(Class<?> suite, LauncherParameters parent) {
        Map<String, String> own = new HashMap<>();
        for (Annotation parameter : repeated("ConfigurationParameter", suite)) {
            own.put(text(parameter, "key"), text(parameter, "value"));
        }
        for (Annotation resource : repeated("ConfigurationParametersResource", suite)) {
            Properties file = PropertiesFile.read(Classes.testLoader(), text(resource, "value"))
                    .asJUnitReads();
            file.stringPropertyNames().forEach(key -> own.putIfAbsent(key, file.getProperty(key)));
        }
        Class<? extends Annotation> disabling = annotation("DisableParentConfigurationParameters", suite);
        boolean inherits = disabling == null || !AnnotationSupport.isAnnotated(suite, disabling);
        return new LauncherParameters(
                key -> own.containsKey(key) || !inherits
                        ? Optional.ofNullable(own.get(key))
                        : parent.values().apply(key),
                own.keySet());
    }

    private static List<? extends Annotation> repeated(String name, Class<?> suite) {
        Class<? extends Annotation> type = annotation(name, suite);
        return type == null ? Lists.of() : AnnotationSupport.findRepeatableAnnotations(suite, type);
    }

    private static @Nullable Class<? extends Annotation> annotation(String name, Class<?> suite) {
        try {
            return Class.forName(API + name, false, suite.getClassLoader()).asSubclass(Annotation.class);
        } catch (ClassNotFoundException inALaterVersion) {
            return null;
        }
    }

    private static String text(Annotation annotation, String element) {
        return (String) Classes.valueOf(annotation, element);
    }
}
