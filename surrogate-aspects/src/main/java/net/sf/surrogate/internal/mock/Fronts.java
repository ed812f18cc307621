package net.sf.surrogate.internal.mock;

/** Reaches the model behind a {@link Front}. */
public final class Fronts {
    private Fronts() {}

    public static <M> M modelOf(Front<M> front) {
        return front.model;
    }
}
