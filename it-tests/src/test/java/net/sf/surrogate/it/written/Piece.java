package net.sf.surrogate.it.written;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A drawn expression, in the three forms that {@link Law} compares.
 *
 * @param made as the code under test has it
 * @param written as the lambda has it, with matchers
 * @param near as the code has it, but with another value; null if every value would match
 * @param isPlain whether it is no reason for a refusal
 */
record Piece(String made, String written, String near, boolean isPlain) {
    static Piece value(String source, String near) {
        return new Piece(source, source, near, true);
    }

    static Piece matcher(String made, String written) {
        return new Piece(made, written, null, true);
    }

    /** Makes a piece that may be refused. */
    static Piece odd(String made, String written) {
        return new Piece(made, written, null, false);
    }

    /** Puts pieces into a format. The near form differs in one of them, which the choice picks. */
    static Piece format(String format, int choice, Piece... parts) {
        List<Piece> varying =
                Arrays.stream(parts).filter(part -> part.near != null).collect(Collectors.toList());
        Object[] near = Arrays.stream(parts).map(Piece::made).toArray();
        if (!varying.isEmpty()) {
            Piece varied = varying.get(choice % varying.size());
            near[Arrays.asList(parts).indexOf(varied)] = varied.near;
        }
        return new Piece(
                fill(format, parts, Piece::made),
                fill(format, parts, Piece::written),
                varying.isEmpty() ? null : String.format(format, near),
                Arrays.stream(parts).allMatch(Piece::isPlain));
    }

    private static String fill(String format, Piece[] parts, Function<Piece, String> form) {
        return String.format(format, Arrays.stream(parts).map(form).toArray());
    }

    Piece mayBeRefused() {
        return new Piece(made, written, near, false);
    }

    /** Returns the piece for a place where its value makes no difference. */
    Piece withoutNear() {
        return new Piece(made, written, null, isPlain);
    }
}
