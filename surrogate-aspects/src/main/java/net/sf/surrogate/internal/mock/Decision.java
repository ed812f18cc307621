package net.sf.surrogate.internal.mock;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the mocks that take a call have made of it.
 *
 * @param answering the one of them that gives the outcome, or whose default applies
 * @param outcome null if none of them has one for the call
 */
public record Decision(
        List<Mock> takers, Mock answering, @Nullable Outcome outcome) {
    public Decision with(Outcome other) {
        return new Decision(takers, answering, other);
    }

    /** Records the call's result, and hands it to the chains that have the call as a link. */
    public void returned(RecordedCall call, @Nullable Object result) {
        call.returned(result);
        boolean wasCounted = call.order != 0;
        for (int i = 0; wasCounted && i < takers.size(); i++) {
            Mock mock = takers.get(i);
            List<LinkResults> links = mock.links().all();
            if (!links.isEmpty()) {
                mock.runMatchers(call, () -> links.forEach(link -> link.offer(call)));
            }
        }
    }
}
