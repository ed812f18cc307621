package net.sf.surrogate.internal.mock;

/**
 * The base of a public class that stands for an internal model. With {@link Models} it lets the other module reach the
 * model without a public accessor.
 *
 * @param <M> the model
 */
public abstract class Facade<M> {
    final M model;

    protected Facade(M model) {
        this.model = model;
    }
}
