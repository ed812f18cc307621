package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.Site;

/** Members whose mocks cannot be live in a scope, and what to do when one of them runs there. */
public abstract class Watch {
    final List<MockedMember> members;
    final List<CallKey> keys = new ArrayList<>();

    protected Watch(List<MockedMember> members) {
        this.members = members;
        for (MockedMember member : members) {
            keys.add(CallKey.of(member));
        }
    }

    /** Hears that the member is about to run for real on a thread that sees the scope. */
    protected abstract void reached(MockedMember member, Site site);

    /** Hears that the member is about to run for real on a thread whose test is not known. */
    protected abstract void reachedOnAnyThread(MockedMember member);
}
