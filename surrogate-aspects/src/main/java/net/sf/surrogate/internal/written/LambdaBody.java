package net.sf.surrogate.internal.written;

import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** A lambda's body, or a method that the compiler put between a call and its member, as far as its last call. */
interface LambdaBody {
    /**
     * A call of the body that is a link of its chain.
     *
     * @param maker what stands for its result in the sources of later links
     * @param sources those of what it takes from the stack
     * @param valueClass the Kotlin value class into which the body boxes its result
     */
    record Point(
            CallInstruction call,
            @Nullable AbstractInsnNode maker,
            List<Source> sources,
            boolean isLast,
            @Nullable String valueClass) {}

    /**
     * What the bytecode says of one operand.
     *
     * @param makers the instructions that may have made it
     * @param parameter the body's own parameter that it may be, counted with the receiver; -1 for none
     * @param isRead whether it is a constant, or was in a variable or a field
     * @param isOnlyPassed whether the body does nothing else with it
     * @param elements by index, those of an array that the body made; null for any other operand
     */
    record Source(
            Set<AbstractInsnNode> makers,
            int parameter,
            boolean isRead,
            boolean isOnlyPassed,
            @Nullable Map<Integer, Source> elements) {
        /** The source of an array's element that was left as it was made. */
        static final Source UNSET = new Source(Sets.of(), -1, true, true, null);
    }

    /** Evaluates the body. It tells the run of each link in place of calling it. What it throws comes out as it is. */
    void run(BodyRun run, @Nullable Object[] parameters);

    static IllegalArgumentException doesNotEndInACall() {
        return Failures.badArgument("The lambda does not end in a call of a method or constructor. Write the call and"
                + " nothing after it, as in () -> Rates.of(\"EUR\"). A box's valueOf and intValue, and their like, are"
                + " taken for the compiler's own: name those with mockMethod(..).");
    }
}
