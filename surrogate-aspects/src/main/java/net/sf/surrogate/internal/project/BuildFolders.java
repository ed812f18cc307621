package net.sf.surrogate.internal.project;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.sf.surrogate.internal.jdk.Backports;
import org.jspecify.annotations.Nullable;

/** Finds the folders into which a module's build writes. */
public final class BuildFolders {
    private static final Pattern OUTPUT =
            Pattern.compile("(.*)/(test-classes|classes/[^/]+/[^/]+|classes/test)|(.*/out)/test/.*");

    private BuildFolders() {}

    /** Returns the folder around the tests' root, if that is given, and the usual one of the module in the working folder. */
    public static List<File> of(@Nullable Root tests) {
        List<File> folders = new ArrayList<>();
        if (new File("pom.xml").isFile()) {
            folders.add(new File("target"));
        }
        if (new File("build.gradle").isFile() || new File("build.gradle.kts").isFile()) {
            folders.add(new File("build"));
        }
        java.util.regex.Matcher output = OUTPUT.matcher(
                tests == null ? "" : tests.file().getAbsolutePath().replace(File.separatorChar, '/'));
        if (output.matches()) {
            File folder = new File(Backports.orElse(output.group(1), output.group(3)));
            // The module's own folder is no build folder, even if the classes lie directly in it.
            if (!new File("").getAbsoluteFile().toPath().startsWith(folder.toPath())) {
                folders.add(folder);
            }
        }
        return folders;
    }
}
