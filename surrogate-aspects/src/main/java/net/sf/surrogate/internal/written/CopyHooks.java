package net.sf.surrogate.internal.written;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** What the copy of a lambda calls in place of its links, and after its other calls. */
public final class CopyHooks {
    private static final ThreadLocal<@Nullable Running> RUNNING = new ThreadLocal<>();

    private record Running(LambdaCopy copy, BodyRun run) {}

    /** Leaves the copy, with what it threw as the cause, if anything. */
    static final class Exit extends Error {
        private static final long serialVersionUID = 1;

        Exit(@Nullable RuntimeException failure) {
            super("A lambda that is given to whenCalled must not catch this", failure, false, false);
        }
    }

    private CopyHooks() {}

    /** Leads this thread's hooks to the run, while it does the work. */
    static void during(LambdaCopy copy, BodyRun run, Runnable work) {
        Running outer = RUNNING.get();
        RUNNING.set(new Running(copy, run));
        try {
            work.run();
        } finally {
            RUNNING.set(outer);
        }
    }

    /** Stands for a link, and returns its result. It does not return from the last one. */
    public static @Nullable Object link(int number, @Nullable Object[] operands) {
        Running running = running();
        LambdaBody.Point point = running.copy.point(number);
        Object result = null;
        if (point.isLast()) {
            running.run.end(point, operands);
        } else {
            result = running.run.pass(point, operands, () -> running.copy.call(number, operands));
        }
        if (running.run.hasEnded()) {
            throw new Exit(null);
        }
        return result;
    }

    /** Hears that another call has returned this value. The value is null for a constructor and a void method. */
    public static void returned(@Nullable Object value, int number) {
        Running running = running();
        AbstractInsnNode maker = running.copy.probed(number);
        running.run.returned(maker, value, running.copy.makesOperand(maker));
    }

    /** Stops the copy before a call after which it would end in none. */
    @SuppressWarnings("DoNotCallSuggester")
    public static void deadEnd() {
        throw new Exit(null);
    }

    /** Returns an error that carries what the copy threw, as its cause. */
    public static Error failed(RuntimeException failure) {
        return new Exit(failure);
    }

    /** Returns what is running. A copy that has caught its exit gets no further than its next call. */
    private static Running running() {
        Running running = Objects.requireNonNull(RUNNING.get());
        if (running.run.hasEnded()) {
            throw new Exit(null);
        }
        return running;
    }
}
