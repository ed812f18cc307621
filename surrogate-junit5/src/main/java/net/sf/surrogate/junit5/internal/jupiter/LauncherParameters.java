package net.sf.surrogate.junit5.internal.jupiter;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.junit5.internal.agent.Startup;
import org.junit.platform.engine.ConfigurationParameters;

/**
 * A launcher's configuration parameters.
 *
 * @param keys the names of the parameters, as far as they are known
 */
record LauncherParameters(Function<String, Optional<String>> values, Collection<String> keys) {

    static LauncherParameters of(Function<String, Optional<String>> values) {
        return new LauncherParameters(values, Lists.of());
    }

    static LauncherParameters from(ConfigurationParameters parameters) {
        try {
            return new LauncherParameters(parameters::get, parameters.keySet());
        } catch (LinkageError beforeJUnit59) {
            return of(parameters::get);
        }
    }

    /** Returns what the system properties and the file say, for a launcher that does not show its parameters. */
    static LauncherParameters implicit() {
        return of(key -> {
            try {
                return Optional.of(Settings.current().text(key)).filter(value -> !value.isEmpty());
            } catch (IllegalStateException unreadableFile) {
                return Optional.empty();
            }
        });
    }

    boolean isOn(String key) {
        Optional<String> value = values.apply(key);
        return value.isPresent() && Boolean.parseBoolean(value.get());
    }

    /** Returns the settings with the unknown keys too, for a warning. Throws if the settings file cannot be read. */
    Settings allSettings() {
        return Settings.current().withLauncher(values, keys);
    }

    private Settings settings() {
        return Settings.current().withLauncher(values, Lists.of());
    }

    /** Tells whether {@code surrogate.io} is set to anything but its default. */
    boolean setsIo() {
        try {
            return Settings.setsIo(settings().text(Settings.IO));
        } catch (IllegalStateException unreadableFile) {
            return false;
        }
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
            if (settings.launcherParameters().equals(Settings.current().launcherParameters())) {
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
