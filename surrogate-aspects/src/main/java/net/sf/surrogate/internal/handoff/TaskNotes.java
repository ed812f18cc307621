package net.sf.surrogate.internal.handoff;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import org.jspecify.annotations.Nullable;

/** The scopes of tasks that were handed off unwrapped, by identity and held weakly. */
final class TaskNotes {
    private static final Map<Key, Note> NOTES = new ConcurrentHashMap<>();
    private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

    /** The scope is null when the task has none, or when two tests have it queued and a run may be either's. */
    private record Note(@Nullable Scope scope, int pendingRuns, boolean repeats) {
        Note and(Note other) {
            return new Note(
                    scope == other.scope ? scope : null, pendingRuns + other.pendingRuns, repeats || other.repeats);
        }

        @Nullable
        Note afterRun() {
            return repeats ? this : pendingRuns == 1 ? null : new Note(scope, pendingRuns - 1, false);
        }
    }

    private TaskNotes() {}

    static <T> @Nullable T note(@Nullable T task, boolean repeats) {
        for (Object gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
            NOTES.remove((Key) gone);
        }
        if (task != null) {
            NOTES.merge(
                    new Key(task, COLLECTED),
                    new Note(ScopeHolder.carriedBy(ScopeHolder.thread()), 1, repeats),
                    Note::and);
        }
        return task;
    }

    static void enter(Object task) {
        Note note = NOTES.isEmpty() || ScopeHolder.isRunningTask(task) ? null : take(task);
        if (note == null) {
            ScopeHolder.enterTaskUnchanged(task);
            return;
        }
        Scope noted = note.scope();
        Scope own = ScopeHolder.carriedBy(ScopeHolder.thread());
        if (own == null || own == noted || ScopeHolder.hasInheritedScope()) {
            ScopeHolder.enterTask(task, noted);
        } else {
            // A test runs a task that another has queued. While that one lasts, the run may be either's.
            ScopeHolder.enterTask(task, noted != null && noted.isClosed() ? own : null);
        }
    }

    private static @Nullable Note take(Object task) {
        @Nullable Note[] taken = new Note[1];
        NOTES.computeIfPresent(new Key(task, null), (key, note) -> {
            taken[0] = note;
            return note.afterRun();
        });
        return taken[0];
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object task, @Nullable ReferenceQueue<Object> queue) {
            super(task, queue);
            hash = System.identityHashCode(task);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object task = get();
            return this == other || (task != null && other instanceof Key key && key.refersTo(task));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
