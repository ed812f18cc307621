package net.sf.surrogate.junit5.internal.lifecycle;

import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A value that JUnit closes when its context ends, whichever callbacks were skipped. JUnit before 5.13 closes only the
 * first of these types, and later versions warn unless it is also the second.
 */
interface Stored extends ExtensionContext.Store.CloseableResource, AutoCloseable {
    ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(Stored.class);

    @Override
    void close();
}
