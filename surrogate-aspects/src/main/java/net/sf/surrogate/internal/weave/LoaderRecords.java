package net.sf.surrogate.internal.weave;

import java.lang.ref.ReferenceQueue;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jvm.WeakKey;

/** The record of each class loader that the weaver has met. It keeps no loader alive. */
final class LoaderRecords {
    /** The records by each loader's identity, since a loader's own {@code hashCode} may be the user's code. */
    private final Map<WeakKey, LoaderRecord> records = new ConcurrentHashMap<>();

    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    LoaderRecord of(ClassLoader loader) {
        for (Object gone = collected.poll(); gone != null; gone = collected.poll()) {
            records.remove((WeakKey) gone);
        }
        LoaderRecord known = records.get(new WeakKey(loader, null, null));
        if (known != null) {
            return known;
        }
        // Making one may load Surrogate's own classes, so it happens outside the map's lock.
        LoaderRecord created = new LoaderRecord(loader);
        return Backports.orElse(records.putIfAbsent(new WeakKey(loader, null, collected), created), created);
    }

    LoaderRecord.ClassRecord of(LoadingClass type) {
        return of(type.loader()).of(type.name());
    }

    IdentityHashMap<ClassLoader, LoaderRecord> all() {
        IdentityHashMap<ClassLoader, LoaderRecord> all = new IdentityHashMap<>();
        for (Map.Entry<WeakKey, LoaderRecord> record : records.entrySet()) {
            if (record.getKey().get() instanceof ClassLoader loader) {
                all.put(loader, record.getValue());
            }
        }
        return all;
    }
}
