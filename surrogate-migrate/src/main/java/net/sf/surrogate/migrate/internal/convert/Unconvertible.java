package net.sf.surrogate.migrate.internal.convert;

/** Stops the conversion of one statement or annotation. The message is the reason that the report gives. */
final class Unconvertible extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unconvertible(String reason) {
        super(reason, null, false, false);
    }
}
