package net.sf.surrogate.internal.written;

import java.util.List;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.Origins;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** A lambda's body, or a method that the compiler put between a call and its member, as far as its last call. */
interface LambdaBody {
    /** One of the calls that the body ends in, and the origins of what it takes from the stack. */
    record LastCall(CallInstruction call, List<Origins.Origin> origins) {}

    /** Evaluates the arguments. What that throws comes out as it is. */
    CapturedOperands run(@Nullable Object[] parameters);

    LastCall reachedBy(CapturedOperands captured);

    static IllegalArgumentException doesNotEndInACall() {
        return Failures.badArgument("The lambda does not end in a call of a method or constructor. Write the call and"
                + " nothing after it, as in () -> Rates.of(\"EUR\"). A valueOf of a primitive is taken for boxing: name"
                + " that with mockMethod(..).");
    }
}
