package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.jdk.Sets;
import org.jspecify.annotations.Nullable;

/** A body that needs no copy, because its operands can be read off. */
final class BareBody implements LambdaBody {
    private final List<BareCall.Pushed> operands;
    private final Point last;

    BareBody(BareCall call, @Nullable String valueClass) {
        operands = call.operands();
        List<Source> sources = new ArrayList<>();
        for (BareCall.Pushed operand : operands) {
            sources.add(new Source(Sets.of(operand.instruction()), operand.parameter(), true, true, null));
        }
        last = new Point(call.member(), null, sources, true, valueClass);
    }

    @Override
    public void run(BodyRun run, @Nullable Object[] parameters) {
        @Nullable Object[] values = new Object[operands.size()];
        for (int i = 0; i < values.length; i++) {
            BareCall.Pushed operand = operands.get(i);
            values[i] = operand.parameter() < 0 ? operand.literal() : parameters[operand.parameter()];
        }
        run.end(last, values);
    }
}
