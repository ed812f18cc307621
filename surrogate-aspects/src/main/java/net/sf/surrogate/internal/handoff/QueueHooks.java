package net.sf.surrogate.internal.handoff;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.TaskOwners;
import net.sf.surrogate.internal.threads.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * What rewritten project code calls around a queue's methods. Only the JDK's own collections are asked anything, since
 * the program could tell if its own were.
 */
public final class QueueHooks {
    private QueueHooks() {}

    public static @Nullable Object putting(@Nullable Object queue, @Nullable Object item) {
        if (item != null && queue instanceof BlockingQueue<?> blocking) {
            TaskOwners.OF_JVM.noteItem(item, queue, TaskWrappers.isJdksOwn(queue) && blocking.isEmpty());
        }
        return item;
    }

    public static @Nullable Collection<?> putting(@Nullable Object queue, @Nullable Collection<?> items) {
        if (items != null && queue instanceof BlockingQueue && isPlain(items)) {
            for (Object item : items.toArray()) {
                putting(queue, item);
            }
        }
        return items;
    }

    public static void took(@Nullable Object queue, @Nullable Object item) {
        if (item != null && queue instanceof BlockingQueue) {
            Tasks.workFor(scopeOf(item, queue));
        }
    }

    /** Makes the thread work for a test after {@code drainTo}, but only if every item is that test's. */
    public static int drained(@Nullable Object queue, @Nullable Collection<?> into, int count) {
        if (count == 0 || queue == null) {
            return count;
        }
        Scope common = null;
        if (into instanceof List && isPlain(into)) {
            Object[] items = into.toArray();
            int first = Math.max(0, items.length - count);
            for (int i = first; i < items.length; i++) {
                Scope scope = scopeOf(items[i], queue);
                if (i == first) {
                    common = scope;
                } else if (scope != common) {
                    common = null;
                }
            }
        }
        Tasks.workFor(common);
        return count;
    }

    private static @Nullable Scope scopeOf(Object item, Object queue) {
        TaskOwners.Note note = TaskOwners.OF_JVM.take(item, queue);
        return note == null ? null : note.scope();
    }

    /**
     * Tells whether the collection is the JDK's, and holds its elements itself. The JDK's views and wrappers pass their
     * calls on, perhaps to the program's collection.
     */
    private static boolean isPlain(Collection<?> collection) {
        String name = collection.getClass().getName();
        return TaskWrappers.isJdksOwn(collection)
                && (!name.contains("$") || name.contains("ImmutableCollections$") || name.contains("Arrays$"));
    }
}
