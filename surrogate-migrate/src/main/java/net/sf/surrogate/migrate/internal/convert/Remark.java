package net.sf.surrogate.migrate.internal.convert;

import java.nio.file.Path;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import org.openrewrite.java.tree.J;

/** A line of the report. */
public record Remark(Path file, int line, String text) {
    public static Remark at(JavaFile file, J node, String text) {
        return new Remark(file.path(), file.line(node), text);
    }

    @Override
    public String toString() {
        return file + ":" + line + ": " + text;
    }
}
