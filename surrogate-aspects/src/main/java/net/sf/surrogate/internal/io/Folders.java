package net.sf.surrogate.internal.io;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.project.BuildFolders;
import net.sf.surrogate.internal.project.Root;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** Folders, each with all that is below it. */
record Folders(List<Path> paths) {
    /** The files that take no harm from being written. The JDK itself seeds the system's random numbers through two. */
    private static final List<String> DEVICES =
            Lists.of("/dev/null", "/dev/stdout", "/dev/stderr", "/dev/random", "/dev/urandom", "NUL");

    private static final String FIRST_TEMPORARY = System.getProperty("java.io.tmpdir");

    /** Reads folders as a user writes them, from the working folder. */
    static Folders parse(Collection<String> texts) {
        List<Path> paths = new ArrayList<>();
        for (String text : texts) {
            String path = Backports.strip(text).replace('\\', '/');
            try {
                if (path.isEmpty()) {
                    throw new InvalidPathException(text, "it is empty");
                }
                if (path.contains("*")) {
                    throw new InvalidPathException(text, "a folder covers all below it, and takes no pattern");
                }
                boolean isInHome = path.equals("~") || path.startsWith("~/");
                paths.add(Paths.get(isInHome ? System.getProperty("user.home") + path.substring(1) : path));
            } catch (InvalidPathException malformed) {
                throw Failures.badArgument(Values.describe(text) + " is no path (" + malformed.getReason()
                        + "). Write a folder, as in data/out or /var/reports.");
            }
        }
        return of(paths);
    }

    /** Returns the places that every test may write to: the temporary folder, the build folder and some devices. */
    static Folders alwaysWritable(@Nullable Class<?> testClass) {
        List<Path> paths =
                new ArrayList<>(Lists.of(Paths.get(FIRST_TEMPORARY), Paths.get(System.getProperty("java.io.tmpdir"))));
        DEVICES.forEach(device -> paths.add(Paths.get(device)));
        Root root = testClass == null ? null : Root.of(testClass.getProtectionDomain());
        BuildFolders.of(root).forEach(folder -> paths.add(folder.toPath()));
        return of(paths);
    }

    private static Folders of(List<Path> paths) {
        List<Path> both = new ArrayList<>();
        for (Path path : paths) {
            both.add(path.toAbsolutePath().normalize());
            // A device's link may lead to a file, as that of the standard output does.
            if (!DEVICES.contains(path.toString())) {
                both.add(behindLinks(path));
            }
        }
        return new Folders(both);
    }

    /** Returns the path with the links resolved in that part of it which exists. */
    private static Path behindLinks(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        for (Path part = absolute; part != null; part = part.getParent()) {
            try {
                return part.toRealPath().resolve(part.relativize(absolute));
            } catch (IOException absent) {
                // The folder above it may exist.
            }
        }
        return absolute;
    }

    Folders and(Folders other) {
        List<Path> all = new ArrayList<>(paths);
        all.addAll(other.paths);
        return new Folders(all);
    }

    boolean contain(Path file) {
        return paths.stream().anyMatch(file.toAbsolutePath().normalize()::startsWith)
                || paths.stream().anyMatch(behindLinks(file)::startsWith);
    }

    /** Tells whether one of them lies below the folder, which therefore has to be made first. */
    boolean lieBelow(Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        return paths.stream().anyMatch(path -> path.startsWith(absolute));
    }
}
