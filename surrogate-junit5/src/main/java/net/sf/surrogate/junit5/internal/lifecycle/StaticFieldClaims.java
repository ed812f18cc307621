package net.sf.surrogate.junit5.internal.lifecycle;

import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.junit5.internal.binding.MockField;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Keeps two subclasses that run at the same time from setting one inherited static field to different mocks. */
final class StaticFieldClaims {
    private StaticFieldClaims() {}

    /** Returns the action that gives the claim up. */
    static Runnable claim(MockField field, ExtensionContext context) {
        ExtensionContext root = context.getRoot();
        ExtensionContext.Store claims = root.getStore(Stored.NAMESPACE);
        synchronized (root) {
            String holder = claims.get(field.field(), String.class);
            if (holder == null) {
                claims.put(field.field(), context.getUniqueId());
                return () -> claims.remove(field.field());
            }
            if (context.getUniqueId().startsWith(holder)) {
                return () -> {};
            }
        }
        throw Failures.badState(field.variable().label() + ": It is static, and two classes that inherit it run"
                + " concurrently. Make it an instance field, or annotate its class with @Isolated.");
    }
}
