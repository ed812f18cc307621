package net.sf.surrogate.internal.mock;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an array, a collection or a map held at one moment. Taking it runs none of the user's code, not even
 * {@code hashCode}.
 *
 * @param contents an array of the elements; for a map, of each key followed by its value
 */
record Snapshot(Object container, Object contents) {
    private static final int MAX_ELEMENTS = 1_000;

    /** Returns null for any other value, for one that is too large, and for one that cannot be read. */
    static @Nullable Snapshot of(@Nullable Object value) {
        if (value == null || !(value.getClass().isArray() || Containers.canBeRemade(value))) {
            return null;
        }
        try {
            Object contents = value.getClass().isArray() ? copyOfArray(value) : contentsOf(value);
            return contents == null ? null : new Snapshot(value, contents);
        } catch (RuntimeException unreadable) {
            // Another thread is changing it, or no constructor has run on it.
            return null;
        }
    }

    private static @Nullable Object copyOfArray(Object array) {
        int length = Array.getLength(array);
        if (length > MAX_ELEMENTS) {
            return null;
        }
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }

    /** Lists the contents without asking for the size, which some queues have to count. */
    private static @Nullable Object contentsOf(Object container) {
        boolean isMap = container instanceof Map;
        Collection<?> elements = isMap ? ((Map<?, ?>) container).entrySet() : (Collection<?>) container;
        List<@Nullable Object> contents = new ArrayList<>();
        Iterator<?> rest = elements.iterator();
        for (int taken = 0; taken < MAX_ELEMENTS && rest.hasNext(); taken++) {
            Object element = rest.next();
            if (isMap && element instanceof Map.Entry<?, ?> entry) {
                contents.add(entry.getKey());
                contents.add(entry.getValue());
            } else {
                contents.add(element);
            }
        }
        return rest.hasNext() ? null : contents.toArray();
    }

    /** Returns the number of elements, or of a map's entries. */
    int size() {
        int length = Array.getLength(contents);
        return container instanceof Map ? length / 2 : length;
    }

    /** Returns the container itself if it has not changed, and else another of its class with the old contents. */
    Object asItWas() {
        Snapshot now = of(container);
        if (now != null && areSame(contents, now.contents)) {
            return container;
        }
        if (container.getClass().isArray()) {
            return Objects.requireNonNull(copyOfArray(contents));
        }
        try {
            return Containers.remake(container, (Object[]) contents);
        } catch (ReflectiveOperationException | RuntimeException elementsRefuse) {
            return container;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean areSame(Object oneArray, Object otherArray) {
        if (!(oneArray instanceof Object[] one && otherArray instanceof Object[] other)) {
            return Objects.deepEquals(oneArray, otherArray);
        }
        boolean same = one.length == other.length;
        for (int i = 0; same && i < one.length; i++) {
            same = one[i] == other[i];
        }
        return same;
    }
}
