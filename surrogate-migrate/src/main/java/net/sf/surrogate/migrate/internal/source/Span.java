package net.sf.surrogate.migrate.internal.source;

/** A range of a file's original text; {@code end} is exclusive. */
public record Span(int start, int end) {
    public static Span at(int position) {
        return new Span(position, position);
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    public boolean isEmpty() {
        return start == end;
    }
}
