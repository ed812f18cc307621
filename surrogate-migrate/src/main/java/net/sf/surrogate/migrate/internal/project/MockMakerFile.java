package net.sf.surrogate.migrate.internal.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.openrewrite.SourceFile;
import org.openrewrite.quark.Quark;

/** The resource by which a project has Mockito make its mocks with PowerMock. Once PowerMock is gone, it would fail every mock. */
final class MockMakerFile {
    private static final Path NAME = Paths.get("mockito-extensions", "org.mockito.plugins.MockMaker");

    private MockMakerFile() {}

    static boolean is(SourceFile source) {
        return source.getSourcePath().endsWith(NAME) && textOf(source).contains("org.powermock.");
    }

    /** Returns the file's text. OpenRewrite does not read a file of this name, and gives its path from the top of the repository. */
    private static String textOf(SourceFile source) {
        if (!(source instanceof Quark)) {
            return source.printAll();
        }
        for (Path folder : Backports.chain(Paths.get("").toAbsolutePath(), Path::getParent)) {
            Path file = folder.resolve(source.getSourcePath());
            if (Files.isRegularFile(file)) {
                try {
                    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                } catch (IOException unreadable) {
                    return "";
                }
            }
        }
        return "";
    }
}
