package net.sf.surrogate.internal.mock;

/**
 * The base of a public class that fronts for an internal model. With {@link Fronts} it lets the other module reach the
 * model without a public accessor.
 *
 * @param <M> the model
 */
public abstract class Front<M> {
    final M model;

    protected Front(M model) {
        this.model = model;
    }
}
