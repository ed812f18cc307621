package net.sf.surrogate.internal.jvm;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A map's key that stands for an object by its identity, and does not keep it alive. */
public final class WeakKey extends WeakReference<Object> {
    private final int hash;

    /**
     * Makes a key.
     *
     * @param context an object whose identity hash sets the key apart from others of the same object, or null
     * @param collected where the key goes once its object is gone; null for a key that is only looked up
     */
    public WeakKey(Object object, @Nullable Object context, @Nullable ReferenceQueue<Object> collected) {
        super(object, collected);
        hash = System.identityHashCode(object) * 31 + System.identityHashCode(context);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        Object object = get();
        return this == other
                || (object != null && other instanceof WeakKey key && key.hash == hash && key.get() == object);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
