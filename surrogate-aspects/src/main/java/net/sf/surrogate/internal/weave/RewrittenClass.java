package net.sf.surrogate.internal.weave;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@link ClassRewriter} made of a class.
 *
 * @param bytes null for a class that stays as it is
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RewrittenClass(byte @Nullable [] bytes, List<GatedPlace> places) {
    static final RewrittenClass UNCHANGED = new RewrittenClass(null, List.of());

    Map<String, GatedPlace> placesByIdentity() {
        Map<String, GatedPlace> byIdentity = new HashMap<>();
        for (GatedPlace place : places) {
            byIdentity.put(place.identity(), place);
        }
        return byIdentity;
    }
}
