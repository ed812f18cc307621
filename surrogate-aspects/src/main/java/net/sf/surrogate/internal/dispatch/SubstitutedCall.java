package net.sf.surrogate.internal.dispatch;

import java.util.function.Function;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.site.SiteCall;
import org.jspecify.annotations.Nullable;

/** A call for which a substitute, such as the test's clock, takes the place of the real code. */
final class SubstitutedCall extends Unfinished {
    private final Unfinished rest;
    private final Substitute.ForCalls substitute;
    private final SiteCall call;

    private SubstitutedCall(Unfinished rest, Substitute.ForCalls substitute, SiteCall call) {
        this.rest = rest;
        this.substitute = substitute;
        this.call = call;
    }

    /** So a mock wins over a substitute, and a spy changes nothing. */
    static Unfinished beneath(Unfinished rest, SiteCall call, Scope scope) {
        return scope.substitutes().at(call.site().key()) instanceof Substitute.ForCalls substitute
                ? new SubstitutedCall(rest, substitute, call)
                : rest;
    }

    @Override
    public boolean beginsWithRealCode() {
        return false;
    }

    @Override
    public @Nullable Object finish(Function<@Nullable Object, @Nullable Object> real, @Nullable Object operands) {
        try {
            return rest.finish(none -> substitute.answer(call, () -> real.apply(operands)), null);
        } finally {
            ScopeHolder.thread().passingGate = 0;
        }
    }
}
