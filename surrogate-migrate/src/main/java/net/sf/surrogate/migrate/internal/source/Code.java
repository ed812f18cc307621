package net.sf.surrogate.migrate.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Text to write. Its parts are strings, and nodes or spans of the original, which are copied with the edits inside them.
 */
public record Code(List<Object> parts) {
    public static final Code NONE = of();

    public static Code of(Object... parts) {
        return new Code(Arrays.asList(parts));
    }

    public static Code join(String separator, List<?> items) {
        List<Object> parts = new ArrayList<>();
        for (Object item : items) {
            if (!parts.isEmpty()) {
                parts.add(separator);
            }
            parts.add(item);
        }
        return new Code(parts);
    }

    /** A top-level class, by the shortest name that is safe in the file. */
    public static Code type(String name) {
        return of(Imports.reference(name));
    }

    /** A static method, imported unless its name is taken. */
    public static Code staticMethod(String owner, String name) {
        return of(Imports.reference(owner + "#" + name));
    }

    public static Code call(String owner, String name, Object... arguments) {
        return of(staticMethod(owner, name), "(", join(", ", Arrays.asList(arguments)), ")");
    }
}
