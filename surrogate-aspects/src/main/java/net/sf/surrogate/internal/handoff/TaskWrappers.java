package net.sf.surrogate.internal.handoff;

import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mockito.MockitoProbe;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a function so that it runs in the scope of the code that hands it over, or in none. Rewritten project code
 * calls the public methods for the functions of a {@code CompletableFuture} or a {@code FutureTask}. A null function
 * stays null, for the JDK to refuse.
 */
public final class TaskWrappers {
    private TaskWrappers() {}

    /** Wraps the action, unless the stage could look at it. The stage is null for a static method or a constructor. */
    public static @Nullable Runnable wrapRunnable(@Nullable Object stage, @Nullable Runnable action) {
        return hides(stage) ? runnable(action) : action;
    }

    public static <T> @Nullable Callable<T> wrapCallable(@Nullable Object stage, @Nullable Callable<T> task) {
        return hides(stage) ? callable(task) : task;
    }

    public static <T> @Nullable Supplier<T> wrapSupplier(@Nullable Object stage, @Nullable Supplier<T> supplier) {
        Scope scope = CurrentScope.carried();
        return supplier == null || !hides(stage) ? supplier : () -> Tasks.run(scope, supplier::get);
    }

    public static <T, R> @Nullable Function<T, R> wrapFunction(
            @Nullable Object stage, @Nullable Function<T, R> function) {
        Scope scope = CurrentScope.carried();
        return function == null || !hides(stage) ? function : t -> Tasks.run(scope, () -> function.apply(t));
    }

    public static <T, U, R> @Nullable BiFunction<T, U, R> wrapBiFunction(
            @Nullable Object stage, @Nullable BiFunction<T, U, R> function) {
        Scope scope = CurrentScope.carried();
        return function == null || !hides(stage) ? function : (t, u) -> Tasks.run(scope, () -> function.apply(t, u));
    }

    public static <T> @Nullable Consumer<T> wrapConsumer(@Nullable Object stage, @Nullable Consumer<T> action) {
        Scope scope = CurrentScope.carried();
        return action == null || !hides(stage) ? action : t -> run(scope, () -> action.accept(t));
    }

    public static <T, U> @Nullable BiConsumer<T, U> wrapBiConsumer(
            @Nullable Object stage, @Nullable BiConsumer<T, U> action) {
        Scope scope = CurrentScope.carried();
        return action == null || !hides(stage) ? action : (t, u) -> run(scope, () -> action.accept(t, u));
    }

    /** Wraps a task in the scope of this thread. A future prints its task, so the wrapper keeps the task's text. */
    static @Nullable Runnable runnable(@Nullable Runnable task) {
        return task == null ? null : new ScopedRunnable(CurrentScope.carried(), task);
    }

    static <T> @Nullable Callable<T> callable(@Nullable Callable<T> task) {
        return task == null ? null : new ScopedCallable<>(CurrentScope.carried(), task);
    }

    private record ScopedRunnable(@Nullable Scope scope, Runnable task) implements Runnable {
        @Override
        public void run() {
            TaskWrappers.run(scope, task);
        }

        @Override
        public String toString() {
            return task.toString();
        }
    }

    private record ScopedCallable<T>(@Nullable Scope scope, Callable<T> task) implements Callable<T> {
        @Override
        public T call() throws Exception {
            return Tasks.run(scope, task::call);
        }

        @Override
        public String toString() {
            return task.toString();
        }
    }

    private static void run(@Nullable Scope scope, Runnable action) {
        Tasks.run(scope, () -> {
            action.run();
            return action;
        });
    }

    private static boolean hides(@Nullable Object stage) {
        return stage == null || isJdksOwn(stage);
    }

    /**
     * Tells whether the receiver is of a class of the JDK, and no Mockito mock. A subclass may look at its tasks. So
     * may a Mockito mock, which has the class of the real thing.
     */
    static boolean isJdksOwn(@Nullable Object receiver) {
        return receiver != null && Hierarchy.isJdk(receiver.getClass()) && !MockitoProbe.isMock(receiver);
    }
}
