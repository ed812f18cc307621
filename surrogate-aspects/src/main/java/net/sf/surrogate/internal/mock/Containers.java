package net.sf.surrogate.internal.mock;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import net.sf.surrogate.internal.mockito.MockitoProbe;
import org.jspecify.annotations.Nullable;

/**
 * Makes the JDK's own collections and maps anew. Those that wrap another are left out, since reading one may run the
 * user's code. The JDK's wrappers and views are the classes that are not public, or need their contents to be made.
 */
final class Containers {
    private static final Class<?> LIST_OF_ARRAY = Arrays.asList().getClass();

    private static final ClassValue<Boolean> CAN_BE_REMADE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            boolean isContainer = Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
            // A snapshot would keep a weak map's keys alive.
            return isContainer
                    && type.getName().startsWith("java.util.")
                    && type != WeakHashMap.class
                    && standsAlone(type);
        }
    };

    private Containers() {}

    private static boolean standsAlone(Class<?> type) {
        if (type == LIST_OF_ARRAY
                || type == ArrayBlockingQueue.class
                || type == EnumMap.class
                || EnumSet.class.isAssignableFrom(type)) {
            return true;
        }
        return Modifier.isPublic(type.getModifiers())
                && Arrays.stream(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    /** Tells whether the value is such a container. A mock of Mockito's is none, since it would record being read. */
    static boolean canBeRemade(Object value) {
        return CAN_BE_REMADE.get(value.getClass()) && !MockitoProbe.isMock(value);
    }

    /** Makes a container like the given one. A map's contents are each key followed by its value. */
    @SuppressWarnings("unchecked") // the contents came from a container of this type
    static Object remake(Object container, @Nullable Object[] contents) throws ReflectiveOperationException {
        if (container.getClass() == LIST_OF_ARRAY) {
            return Arrays.asList(contents.clone());
        }
        Object remade = emptyLike(container, contents.length);
        if (remade instanceof Map) {
            for (int i = 0; i < contents.length; i += 2) {
                ((Map<@Nullable Object, @Nullable Object>) remade).put(contents[i], contents[i + 1]);
            }
        } else {
            ((Collection<@Nullable Object>) remade).addAll(Arrays.asList(contents));
        }
        return remade;
    }

    private static Object emptyLike(Object container, int size) throws ReflectiveOperationException {
        Class<?> type = container.getClass();
        if (container instanceof SortedSet<?> set) {
            return type.getConstructor(Comparator.class).newInstance(set.comparator());
        }
        if (container instanceof SortedMap<?, ?> map) {
            return type.getConstructor(Comparator.class).newInstance(map.comparator());
        }
        if (container instanceof PriorityQueue<?> queue) {
            return new PriorityQueue<>(queue.comparator());
        }
        if (container instanceof PriorityBlockingQueue<?> queue) {
            return new PriorityBlockingQueue<>(size + 1, queue.comparator());
        }
        if (container instanceof ArrayBlockingQueue<?> queue) {
            return new ArrayBlockingQueue<>(queue.size() + queue.remainingCapacity());
        }
        if (container instanceof EnumSet<?> set) {
            EnumSet<?> empty = set.clone();
            empty.clear();
            return empty;
        }
        if (container instanceof EnumMap<?, ?> map) {
            EnumMap<?, ?> empty = map.clone();
            empty.clear();
            return empty;
        }
        return type.getConstructor().newInstance();
    }
}
