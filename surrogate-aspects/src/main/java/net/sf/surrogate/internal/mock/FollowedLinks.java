package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.jdk.Lists;

/**
 * The links of chains that take in one mock's results.
 *
 * @param earlierCalls the calls of a class's set-up, which its tests do not count, but whose results they may use
 */
record FollowedLinks(List<LinkResults> all, List<RecordedCall> earlierCalls) {
    static final FollowedLinks NONE = new FollowedLinks(Lists.of(), Lists.of());

    FollowedLinks and(LinkResults link) {
        List<LinkResults> more = new ArrayList<>(all);
        more.add(link);
        return new FollowedLinks(more, earlierCalls);
    }

    /** Returns these links as a test finds them after a set-up that made these calls. */
    FollowedLinks after(List<RecordedCall> calls) {
        if (all.isEmpty()) {
            return this;
        }
        List<RecordedCall> more = new ArrayList<>(earlierCalls);
        more.addAll(calls);
        return new FollowedLinks(all, more);
    }
}
