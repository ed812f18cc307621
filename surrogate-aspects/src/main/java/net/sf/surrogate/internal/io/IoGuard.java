package net.sf.surrogate.internal.io;

import java.io.File;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeOwner;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/** Stops or reports the real I/O of one test or class, apart from what that is allowed. */
public final class IoGuard implements Substitute {
    private final boolean forbids;
    private final Allowed allowed;
    private final Folders writable;

    /** The addresses that allowed names have led to. Some libraries keep the address and drop the name. */
    private final Set<Endpoint> resolved = ConcurrentHashMap.newKeySet();

    private IoGuard(boolean forbids, Allowed allowed, @Nullable Class<?> testClass) {
        this.forbids = forbids;
        this.allowed = allowed;
        writable = allowed.folders.and(Folders.alwaysWritable(testClass));
    }

    /** Guards the scope as the settings say, unless they allow everything or it has a guard. */
    public static void applySettings(Settings settings, Scope scope, @Nullable Class<?> testClass) {
        Settings.Io mode = settings.io();
        if (mode != Settings.Io.ALLOW && scope.substitutes().get(IoGuard.class) == null) {
            new IoGuard(mode == Settings.Io.FORBID, Allowed.by(settings), testClass).putIn(scope);
        }
    }

    /** Forbids real I/O in the scope. What it was allowed before, and what the settings allow, stays allowed. */
    public static void forbidIn(Scope scope, Allowed own, Settings settings, Class<?> testClass) {
        Allowed before =
                scope.substitutes().get(IoGuard.class) instanceof IoGuard outer ? outer.allowed : Allowed.by(settings);
        new IoGuard(true, before.and(own), testClass).putIn(scope);
    }

    /** Has the guard's hooks placed, or throws why they cannot be. */
    public static void requireHooks() {
        IoHooks.REQUEST.run();
    }

    private void putIn(Scope scope) {
        requireHooks();
        scope.substitutes().put(this, IoHooks.REQUEST);
    }

    /** Returns the guard of the test that this thread works for, or null if it has none. */
    static @Nullable IoGuard current() {
        return (IoGuard) CurrentScope.evenIfPlain().substitutes().get(IoGuard.class);
    }

    /** Checks a connection or a datagram. The action is such as "connect to". */
    void reach(String action, Endpoint target) {
        if (!covers(target)) {
            meet(new Effect(action + " " + target, "Hosts", target.host()));
        }
    }

    private boolean covers(Endpoint target) {
        return Stream.concat(allowed.hosts.stream(), resolved.stream()).anyMatch(host -> host.covers(target));
    }

    void reachSocketAt(Path file) {
        if (!allowed.folders.contain(file)) {
            meet(new Effect("connect to the socket " + file, "Paths", folderOf(file)));
        }
    }

    /** Checks the look-up of a name, or of an address's name. */
    void lookUp(Endpoint host) {
        if (!host.isLoopback() && !covers(host)) {
            meet(new Effect("look up " + host, "Hosts", host.host()));
        }
    }

    void noteResolved(String name, InetAddress[] addresses) {
        String wanted = Endpoint.of(name, Endpoint.ANY_PORT).name();
        for (Endpoint host : allowed.hosts) {
            if (host.address() == null && host.name().equals(wanted)) {
                Stream.of(addresses).forEach(address -> resolved.add(new Endpoint("", address, host.port())));
            }
        }
    }

    /** Checks a change to a file. The action is such as "delete". */
    void change(String action, Path file) {
        if (!writable.contain(file)) {
            meet(new Effect(action + " " + file.toAbsolutePath().normalize(), "Paths", folderOf(file)));
        }
    }

    void makeFolder(Path folder) {
        if (!writable.lieBelow(folder) && !Files.exists(folder)) {
            change("make the folder", folder);
        }
    }

    private static String folderOf(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        Path folder = Backports.orElse(absolute.getParent(), absolute);
        Path working = Paths.get("").toAbsolutePath();
        if (folder.equals(working)) {
            return ".";
        }
        return (folder.startsWith(working) ? working.relativize(folder) : folder)
                .toString()
                .replace(File.separatorChar, '/');
    }

    void start(String program) {
        if (!allowed.includesCommand(program)) {
            meet(new Effect("start the process " + program, "Commands", Allowed.entryFor(program)));
        }
    }

    void exit(int status) {
        if (meet(new Effect("end the JVM with status " + status, "", ""))) {
            IoReport.print();
        }
    }

    /** Throws or reports, unless the test tooling is at work. Returns whether it has reported. */
    private boolean meet(Effect effect) {
        IoStack stack = new IoStack(Jdk.RUNNING.stack());
        Scope scope = CurrentScope.evenIfPlain();
        ScopeOwner test = scope.owner();
        if (test == null || stack.isTooling()) {
            return false;
        }
        if (!forbids) {
            IoReport.add(effect, stack, test.toString());
            return true;
        }

        throw scope.usage()
                .remembered()
                .remember(Failures.broken("Real I/O: the test tried to " + effect.action() + "."
                        + stack.place().line("called") + stack.advice()
                        + effect.allowance() + stack.spoiledInitialiser()));
    }

    @Override
    public Object subject() {
        return IoGuard.class;
    }
}
