package net.sf.surrogate.junit5;

import net.sf.surrogate.junit5.internal.jupiter.Callbacks;

/**
 * The JUnit Jupiter extension behind {@link Surrogate}. Name it in {@code @ExtendWith}; its methods are for JUnit.
 */
public final class SurrogateExtension extends Callbacks {
    /** Makes the extension, which holds no state. */
    public SurrogateExtension() {}
}
