package net.sf.surrogate.internal.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.settings.Settings;

/** The hosts, folders and commands that a test may use for real. */
public final class Allowed {
    final List<Endpoint> hosts;
    final Folders folders;
    private final Set<String> commands;

    private Allowed(List<Endpoint> hosts, Folders folders, Set<String> commands) {
        this.hosts = hosts;
        this.folders = folders;
        this.commands = commands;
    }

    /** Reads the entries as a user writes them. Refuses one that is malformed, and shows the right form. */
    public static Allowed of(List<String> hosts, List<String> paths, List<String> commands) {
        return new Allowed(
                hosts.stream().map(Endpoint::parse).collect(Collectors.toList()),
                Folders.parse(paths),
                commands.stream().map(Allowed::parseCommand).collect(Collectors.toSet()));
    }

    /** Reads what the settings allow everywhere. */
    public static Allowed by(Settings settings) {
        try {
            return of(
                    settings.entriesOf(Settings.IO_HOSTS),
                    settings.entriesOf(Settings.IO_PATHS),
                    settings.entriesOf(Settings.IO_COMMANDS));
        } catch (IllegalArgumentException malformed) {
            throw Failures.badArgument("In a setting " + Settings.IO + ".*, " + malformed.getMessage()
                    + " Separate the entries with commas.");
        }
    }

    private static String parseCommand(String text) {
        String name = programOf(Backports.strip(text));
        if (name.matches("\".+\"")) {
            return name.substring(1, name.length() - 1);
        }
        if (!name.matches("[^\\s,]+")) {
            throw Failures.badArgument(
                    Values.describe(text)
                            + " is no command. Write one program's file name with no arguments, as in git. Put a name that has a space in quotes.");
        }
        return name;
    }

    /** Returns the entry that allows a command. */
    static String entryFor(String command) {
        String name = programOf(command);
        return name.matches("[^\\s,]+") ? name : '"' + name + '"';
    }

    /** Returns a program's file name, in lower case and without the ending that Windows gives it. */
    private static String programOf(String command) {
        return command.replaceFirst("(?s).*[/\\\\]", "")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.exe$", "");
    }

    Allowed and(Allowed other) {
        List<Endpoint> allHosts = new ArrayList<>(hosts);
        allHosts.addAll(other.hosts);
        Set<String> allCommands = new HashSet<>(commands);
        allCommands.addAll(other.commands);
        return new Allowed(allHosts, folders.and(other.folders), allCommands);
    }

    boolean includesCommand(String command) {
        return commands.contains(programOf(command));
    }
}
