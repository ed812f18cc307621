package net.sf.surrogate.internal.member;

/** A member name in which {@code *} stands for any text, and every other character for itself. */
public final class NamePattern {
    private final String[] pieces;

    public NamePattern(String pattern) {
        pieces = pattern.split("\\*", -1);
    }

    /** Tells whether the name fits the pattern. A star never matches a constructor. */
    public boolean matches(String name) {
        if (pieces.length == 1) {
            return name.equals(pieces[0]);
        }
        if (name.startsWith("<") || !name.startsWith(pieces[0])) {
            return false;
        }
        int position = pieces[0].length();
        for (int i = 1; i < pieces.length - 1; i++) {
            int found = name.indexOf(pieces[i], position);
            if (found < 0) {
                return false;
            }
            position = found + pieces[i].length();
        }
        return name.substring(position).endsWith(pieces[pieces.length - 1]);
    }
}
