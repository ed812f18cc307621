package net.sf.surrogate.internal.io;

import java.util.Locale;
import net.sf.surrogate.internal.settings.Settings;

/**
 * Real I/O that is about to happen, and that nothing allows.
 *
 * @param action what it is, to follow "tried to"
 * @param kind the plural by which an attribute and a setting would allow it; empty if none does
 * @param value the entry that would allow it
 */
record Effect(String action, String kind, String value) {
    /** Says how to allow it, after a line break; empty if it cannot be. */
    String allowance() {
        if (kind.isEmpty()) {
            return "";
        }
        String literal = value.replace("\\", "\\\\").replace("\"", "\\\"");
        return "\nTo allow it, write @NoRealIo(allow" + kind + " = \"" + literal + "\"), or add it to " + Settings.IO
                + "." + kind.toLowerCase(Locale.ROOT) + ".";
    }
}
