package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;

/**
 * What a mock does apart from its rules.
 *
 * @param groupSpies whether its group was told to call the real code
 * @param groupReceiver the receivers that its group is limited to
 * @param sparesOverrides whether it takes only the calls that reach its member's own body
 */
record Role(Standing standing, boolean groupSpies, CallFilter groupReceiver, boolean sparesOverrides) {
    static Role of(Standing standing) {
        return new Role(standing, false, CallFilter.ALL, false);
    }

    Role with(Standing other) {
        return new Role(other, groupSpies, groupReceiver, sparesOverrides);
    }

    Role spying() {
        return new Role(standing, true, groupReceiver, sparesOverrides);
    }

    Role limitedTo(CallFilter receiver) {
        return new Role(standing, groupSpies, receiver, sparesOverrides);
    }

    Role sparingOverrides() {
        return new Role(standing, groupSpies, groupReceiver, true);
    }

    /** Tells whether the member has no receiver, and is declared only by a group that is limited to one receiver. */
    boolean isOutsideGroup(MockedMember member) {
        return !groupReceiver.acceptsAll() && !member.hasReceiver() && standing != Standing.DECLARED;
    }

    /** Tells whether its group gives calls the real code as their outcome. */
    boolean spies(MockedMember member) {
        return groupSpies || isOutsideGroup(member);
    }

    /** Returns the receivers that a mock with these rules is limited to; empty for all. */
    List<CallFilter> receivers(MockedMember member, Rule general, List<Rule> narrower) {
        if (member.hasReceiver() && !groupReceiver.acceptsAll()) {
            return Lists.of(groupReceiver);
        }
        if (groupSpies || standing == Standing.OF_OBJECT || standing.onlyWatches() || general.hasOutcome()) {
            return Lists.of();
        }
        List<CallFilter> named = new ArrayList<>();
        for (Rule rule : narrower) {
            if (rule.filter().receiver() != null) {
                named.add(rule.filter());
            } else if (!rule.isBlank()) {
                return Lists.of();
            }
        }
        return named;
    }
}
