package net.sf.surrogate.internal.written;

import org.jspecify.annotations.Nullable;

/** What the copy of a lambda throws in place of making its last call. */
public final class CapturedOperands extends Error {
    private static final long serialVersionUID = 1;

    /** Which of the lambda's last calls was reached. */
    final int call;

    final transient @Nullable Object[] operands;

    CapturedOperands(int call, @Nullable Object[] operands, @Nullable RuntimeException failure) {
        super("A lambda that is given to whenCalled must not catch this", failure, false, false);
        this.call = call;
        this.operands = operands;
    }

    /** Throws the operands of a last call. The verifier does not know that, so the code after it stays valid. */
    @SuppressWarnings("DoNotCallSuggester")
    public static void of(int call, @Nullable Object[] operands) {
        throw new CapturedOperands(call, operands, null);
    }

    /** Returns an error that carries what the lambda threw, as its cause. */
    public static Error ofFailure(RuntimeException failure) {
        return new CapturedOperands(-1, new Object[0], failure);
    }
}
