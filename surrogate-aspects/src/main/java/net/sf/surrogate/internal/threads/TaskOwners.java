package net.sf.surrogate.internal.threads;

import java.lang.ref.ReferenceQueue;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jvm.WeakKey;
import net.sf.surrogate.internal.scope.Scope;
import org.jspecify.annotations.Nullable;

/** The scopes of tasks and queue items that are on their way to another thread, by identity and held weakly. */
public final class TaskOwners {
    public static final TaskOwners OF_JVM = new TaskOwners();

    private final Map<WeakKey, Note> notes = new ConcurrentHashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    /**
     * What is known of one object.
     *
     * @param scope null when it has none, or when two tests have it queued and a taker may get either's
     * @param newest the scope that handed it over last
     */
    public record Note(@Nullable Scope scope, @Nullable Scope newest, int pending, boolean repeats) {
        Note and(Note next) {
            Scope common = scope == next.scope ? scope : null;
            return new Note(common, next.newest, pending + 1, repeats || next.repeats);
        }

        @Nullable
        Note afterTaking() {
            if (repeats) {
                return this;
            }
            return pending == 1 ? null : new Note(scope, newest, pending - 1, false);
        }
    }

    private TaskOwners() {}

    /** Notes the current scope for a task. One that repeats keeps its note. */
    public void noteTask(Object task, boolean repeats) {
        notes.merge(keyFor(task, null), noteOfThisThread(repeats), Note::and);
    }

    /**
     * Notes the current scope for an item that goes into a queue.
     *
     * @param empty whether the queue is empty, so that what an ended test noted was cleared or never accepted
     */
    public void noteItem(Object item, Object queue, boolean empty) {
        notes.merge(keyFor(item, queue), noteOfThisThread(false), (old, next) -> {
            boolean stale = empty && old.newest != null && old.newest.isClosed();
            return stale ? next : old.and(next);
        });
    }

    private static Note noteOfThisThread(boolean repeats) {
        Scope scope = CurrentScope.carried();
        return new Note(scope, scope, 1, repeats);
    }

    /**
     * Makes the key for an object and its queue. Two queues with one identity hash share their notes, which at worst
     * makes an item's test uncertain.
     */
    private WeakKey keyFor(Object handed, @Nullable Object queue) {
        for (Object gone = collected.poll(); gone != null; gone = collected.poll()) {
            notes.remove((WeakKey) gone);
        }
        return new WeakKey(handed, queue, collected);
    }

    /** Uses up one handing-over of the object. The queue is null for a task. */
    public @Nullable Note take(Object handed, @Nullable Object queue) {
        if (notes.isEmpty()) {
            return null;
        }
        @Nullable Note[] taken = new Note[1];
        notes.computeIfPresent(new WeakKey(handed, queue, null), (key, note) -> {
            taken[0] = note;
            return note.afterTaking();
        });
        return taken[0];
    }
}
