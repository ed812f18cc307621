package net.sf.surrogate.internal.mock;

/** Reaches the model behind a {@link Facade}. */
public final class Models {
    private Models() {}

    public static <M> M of(Facade<M> facade) {
        return facade.model;
    }
}
