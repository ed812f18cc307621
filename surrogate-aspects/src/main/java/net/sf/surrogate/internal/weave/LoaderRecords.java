package net.sf.surrogate.internal.weave;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;

/** The record of each class loader that the weaver has met. It keeps no loader alive. */
final class LoaderRecords {
    /** The records by each loader's unnamed module, since a loader's own {@code hashCode} may be the user's code. */
    private final Map<Module, LoaderRecord> records = new WeakHashMap<>();

    LoaderRecord of(ClassLoader loader) {
        synchronized (records) {
            LoaderRecord known = records.get(loader.getUnnamedModule());
            if (known != null) {
                return known;
            }
        }
        // Making one may load Surrogate's own classes, so it happens outside the lock.
        LoaderRecord created = new LoaderRecord(loader);
        synchronized (records) {
            return Objects.requireNonNullElse(records.putIfAbsent(loader.getUnnamedModule(), created), created);
        }
    }

    LoaderRecord.ClassRecord of(LoadingClass type) {
        return of(type.loader()).of(type.name());
    }

    /** Returns all the records, by each loader's unnamed module. */
    Map<Module, LoaderRecord> all() {
        synchronized (records) {
            return new HashMap<>(records);
        }
    }
}
