package net.sf.surrogate.junit5.internal.jupiter;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.junit5.internal.agent.Startup;
import org.junit.platform.engine.ConfigurationParameters;

/**
 * A launcher's configuration parameters.
 *
 * @param keys empty where the launcher does not list them
 */
record LauncherParameters(Function<String, Optional<String>> values, Collection<String> keys) {

    static LauncherParameters of(Function<String, Optional<String>> values) {
        return new LauncherParameters(values, List.of());
    }

    static LauncherParameters from(ConfigurationParameters parameters) {
        // Every run comes here, and a class is quicker to load than a method reference is to link.
        Function<String, Optional<String>> values = new Function<>() {
            @Override
            public Optional<String> apply(String key) {
                return parameters.get(key);
            }
        };
        try {
            return new LauncherParameters(values, parameters.keySet());
        } catch (LinkageError beforeJUnit59) {
            return of(values);
        }
    }

    /** For a launcher that does not show its parameters, which leaves the system properties and the file. */
    static LauncherParameters implicit() {
        return of(key -> {
            try {
                return Optional.of(Weaving.settings().text(key)).filter(value -> !value.isEmpty());
            } catch (IllegalStateException unreadableFile) {
                return Optional.empty();
            }
        });
    }

    boolean isOn(String key) {
        Optional<String> value = values.apply(key);
        return value.isPresent() && Boolean.parseBoolean(value.get());
    }

    /** Throws if the settings file cannot be read. */
    Settings settings() {
        return Weaving.settings().withLauncher(values, keys);
    }

    boolean hasOwnSettings() {
        try {
            return !settings().launcherParameters().isEmpty();
        } catch (IllegalStateException unreadableFile) {
            return false;
        }
    }

    /** Makes weaving follow these parameters, and says whether that changed anything. */
    boolean apply() {
        try {
            Settings settings = settings();
            if (settings.launcherParameters().equals(Weaving.settings().launcherParameters())) {
                return false;
            }
            settings.validate();
            Startup.useSettings(settings);
            return true;
        } catch (IllegalArgumentException | IllegalStateException badSetting) {
            // Each class that uses Surrogate reports it. The others are not to be disturbed.
            return false;
        }
    }
}
