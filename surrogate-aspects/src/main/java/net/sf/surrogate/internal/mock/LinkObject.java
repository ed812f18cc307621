package net.sf.surrogate.internal.mock;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mock object that a chain's link gives where its mock has no outcome.
 *
 * @param shape is equal for the links of chains that begin alike, and so share the object
 * @param matchers how many the chain has up to this link
 */
public record LinkObject(Object object, Object shape, int matchers) {
    /** Finds the newest object of a type that a link with this shape has among the mock's, or returns null. */
    public static @Nullable LinkObject among(Mock mock, Object shape, Class<?> type) {
        LinkObject found = null;
        for (LinkResults link : mock.links().all()) {
            LinkObject made = link.made();
            if (made != null && type.isInstance(made.object) && MocksOff.during(() -> made.shape.equals(shape))) {
                found = made;
            }
        }
        return found;
    }

    /** Returns the object that a chain has for this call of the mocks, or null if none has one. The most exact chain decides. */
    public static @Nullable Object givenBy(List<Mock> mocks, RecordedCall call) {
        LinkObject best = null;
        for (Mock mock : mocks) {
            for (LinkResults link : mock.links().all()) {
                LinkObject made = link.made();
                if (made != null
                        && (best == null || made.matchers <= best.matchers)
                        && mock.runningMatchers(call, () -> link.describes(call))) {
                    best = made;
                }
            }
        }
        return best == null ? null : best.object;
    }
}
