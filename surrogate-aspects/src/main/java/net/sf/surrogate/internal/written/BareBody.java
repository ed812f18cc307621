package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.Origins;
import org.jspecify.annotations.Nullable;

/** A body that needs no copy, because its operands can be read off. */
final class BareBody implements LambdaBody {
    private final List<BareCall.Pushed> operands;
    private final LastCall last;

    BareBody(BareCall call) {
        operands = call.operands();
        List<Origins.Origin> origins = new ArrayList<>();
        for (BareCall.Pushed operand : operands) {
            origins.add(
                    new Origins.Origin(Set.of(operand.instruction()), operand.parameter(), origins.size(), List.of()));
        }
        last = new LastCall(call.member(), origins);
    }

    @Override
    public CapturedOperands run(@Nullable Object[] parameters) {
        @Nullable Object[] values = new Object[operands.size()];
        for (int i = 0; i < values.length; i++) {
            BareCall.Pushed operand = operands.get(i);
            values[i] = operand.parameter() < 0 ? operand.literal() : parameters[operand.parameter()];
        }
        return new CapturedOperands(0, values, null);
    }

    @Override
    public LastCall reachedBy(CapturedOperands captured) {
        return last;
    }
}
