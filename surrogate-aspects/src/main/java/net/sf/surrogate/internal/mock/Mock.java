package net.sf.surrogate.internal.mock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Work;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * The state of one mock, behind both the classic and the fluent API. Its monitor guards that state and its rules', and
 * is never held while user code runs.
 */
public final class Mock {

    private final MockedMember member;
    private final Object facade;
    private final Rule general = new Rule(this, CallFilter.ALL);
    private final RememberedFailures remembered = new RememberedFailures();
    private final Deque<ExpectedArguments> expectedArguments = new ArrayDeque<>();

    /** The narrower rules, newest first. */
    private volatile List<Rule> rules = Lists.of();

    private volatile Role role = Role.of(Standing.BY_HAND);

    /** The receivers that the role and the rules limit the mock to; empty for all. */
    private volatile List<CallFilter> receivers = Lists.of();

    private volatile FollowedLinks links = FollowedLinks.NONE;

    /** Whether a call was not recorded, because the mock is limited to other receivers or spares overrides. */
    private volatile boolean passedBy;

    /** Where the history was last cleared, among the calls of all mocks. */
    volatile long clearedAt;

    private CallLog log = new CallLog();
    private String label = "";
    private long questions;

    /** How many of the first calls an assertion on the total has accounted for. */
    volatile long coveredCalls;

    record ExpectedArguments(ArgumentList list, Place place) {}

    /** Makes a mock with no rule. The facade is the {@code MockMethod} that users know it by. */
    public Mock(MockedMember member, Object facade) {
        this.member = member;
        this.facade = facade;
    }

    public MockedMember member() {
        return member;
    }

    public Object facade() {
        return facade;
    }

    /** Names the annotated variable that holds this mock. The first name stays. */
    public synchronized void heldIn(String variable) {
        if (label.isEmpty()) {
            label = variable + ": ";
        }
    }

    /** Returns the start of a message about misuse, which names the variable if there is one. */
    public synchronized String label() {
        return label;
    }

    /** Returns the rule for all calls. */
    public Rule general() {
        return general;
    }

    public RememberedFailures remembered() {
        return remembered;
    }

    public synchronized Rule addRule(CallFilter filter) {
        Rule rule = new Rule(this, filter);
        changed(rule);
        return rule;
    }

    /** Notes that a rule has changed, and takes it in if it is new or the user kept it across a reset. */
    void changed(Rule rule) {
        if (rule != general && !rules.contains(rule)) {
            rule.startCounting();
            List<Rule> all = new ArrayList<>(rules);
            all.add(0, rule);
            rules = all;
        }
        take(role);
    }

    public void expectArguments(ArgumentList list) {
        ExpectedArguments expected = new ExpectedArguments(list, Place.here());
        synchronized (this) {
            expectedArguments.add(expected);
        }
    }

    public Standing standing() {
        return role.standing();
    }

    /** Notes how the test came by this mock. That outlasts a reset. */
    public synchronized void setStanding(Standing standing) {
        take(role.with(standing));
    }

    /** Makes the calls that no rule has an outcome for run the real code. */
    public synchronized void spy() {
        take(role.spying());
    }

    /** Limits the mock to its group's receivers. A static method that only the group declares then runs for real. */
    public synchronized void limitTo(CallFilter receiver) {
        take(role.limitedTo(receiver));
    }

    public synchronized void spareOverrides() {
        if (member.isAbstract()) {
            throw Failures.badState(label + member + " is abstract, so only overrides of it ever run. Leave out"
                    + " exceptOverrides(), or mock the class that has the body.");
        }
        take(role.sparingOverrides());
    }

    private void take(Role next) {
        role = next;
        receivers = next.receivers(member, general, rules);
    }

    /** Tells whether the mock takes only the calls that reach its member's own body. */
    public boolean sparesOverrides() {
        return role.sparesOverrides();
    }

    /** Tells whether its group is about one receiver, which this member's calls cannot have. */
    public boolean isOutsideGroup() {
        return role.isOutsideGroup(member);
    }

    /** Tells whether its group has limited it to one object, and this is another one or unknown. */
    public boolean isKeptFrom(@Nullable Object receiver) {
        return !role.groupReceiver().acceptsReceiver(receiver);
    }

    /** Tells whether calls on some receivers may not be its business. */
    public boolean isLimited() {
        return !receivers.isEmpty() || sparesOverrides();
    }

    /** Notes that a call of the member was none of its business. */
    public void notePassedBy() {
        if (!passedBy) {
            passedBy = true;
        }
    }

    public boolean wasPassedBy() {
        return passedBy;
    }

    FollowedLinks links() {
        return links;
    }

    synchronized void addLink(LinkResults link) {
        links = links.and(link);
    }

    public synchronized boolean hasOutcome() {
        return allRules().stream().anyMatch(Rule::hasOutcome);
    }

    /** Tells whether every call has an outcome, whatever the narrower rules say. */
    public boolean hasGeneralOutcome() {
        return nextOutcome(Lists.of()) != null;
    }

    /** Tells whether calls on this receiver are the mock's business at all. It may run a matcher. */
    public boolean covers(Object receiver) {
        List<CallFilter> limits = receivers;
        return limits.isEmpty() || MocksOff.during(() -> anyAccepts(limits, receiver));
    }

    private boolean anyAccepts(List<CallFilter> limits, Object receiver) {
        try {
            return limits.stream().anyMatch(limit -> limit.acceptsReceiver(receiver));
        } catch (RuntimeException | AssertionError failure) {
            throw matcherFailed("on " + Values.describe(receiver), "a receiver", failure);
        }
    }

    public boolean needsReceiver() {
        return !receivers.isEmpty()
                || rules.stream().anyMatch(rule -> rule.filter().receiver() != null);
    }

    /** Returns the narrower rules that a call matches, newest first. */
    List<Rule> rulesFor(RecordedCall call) {
        List<Rule> candidates = rules;
        if (candidates.isEmpty()) {
            return candidates;
        }
        return runningMatchers(call, () -> {
            List<Rule> matched = new ArrayList<>(1);
            for (Rule rule : candidates) {
                if (rule.filter().accepts(call)) {
                    matched.add(rule);
                }
            }
            return matched;
        });
    }

    /** Does work that runs the user's matchers on a call. One that throws fails the test. */
    <T extends @Nullable Object> T runningMatchers(RecordedCall call, Work<T, RuntimeException> work) {
        try {
            return MocksOff.during(work);
        } catch (RuntimeException | AssertionError failure) {
            throw matcherFailed(call, failure);
        }
    }

    void runMatchers(RecordedCall call, Runnable work) {
        runningMatchers(call, () -> {
            work.run();
            return true;
        });
    }

    /** Returns the newest of the matched rules that has an outcome, or else the general one. */
    synchronized Rule answering(List<Rule> matched) {
        for (Rule rule : matched) {
            if (rule.hasOutcome()) {
                return rule;
            }
        }
        return general;
    }

    /** Returns the outcome that a call would get next from these rules or the mock's group, or null if they have none. */
    synchronized @Nullable Outcome nextOutcome(List<Rule> matched) {
        return orOfGroup(answering(matched).nextOutcome());
    }

    private @Nullable Outcome orOfGroup(@Nullable Outcome ofRule) {
        return ofRule == null && role.spies(member) ? Outcome.REAL : ofRule;
    }

    /**
     * Counts the call for every rule that it matched. The newest of them has the last word.
     *
     * @param answers whether this mock is to give the outcome, and so use it up
     */
    synchronized CountedCall count(RecordedCall call, List<Rule> matched, boolean answers) {
        if (call.order == 0) {
            call.order = CallOrder.following(log.lastOrder());
            call.number = (int) general.calls();
        }
        Rule.Excess excess = general.countCall();
        for (int i = matched.size() - 1; i >= 0; i--) {
            Rule rule = matched.get(i);
            Rule.Excess ofRule = rule.countCall();
            if (ofRule != null) {
                excess = ofRule;
            }
            call.covered |= rule.hasExpectation();
        }
        Outcome outcome = answers ? orOfGroup(answering(matched).takeOutcome()) : null;
        return new CountedCall(
                general.calls(), log.add(call), log.roomForElements, outcome, excess, expectedArguments.poll());
    }

    /** Records that the call ended in a failure that this mock threw, or one that it called. */
    public synchronized void recordFailure(RecordedCall call, Throwable failure) {
        log.addFailure(call, failure);
    }

    IllegalStateException matcherFailed(RecordedCall call, Throwable failure) {
        return matcherFailed("with " + Values.describeAll(call.arguments), "an argument", failure);
    }

    private IllegalStateException matcherFailed(String how, String what, Throwable failure) {
        return remembered.remember(Failures.badState(
                "A matcher or equals method threw " + Values.nameOf(failure.getClass()) + " when " + member
                        + " was called " + how + ". Make it return false for such " + what + ".",
                failure));
    }

    public synchronized History history() {
        return log.historyOf(member);
    }

    /** Returns the history for a question of the test's, and notes that it has asked. */
    public synchronized History historyForTest() {
        questions++;
        return history();
    }

    /** Returns how often tests have asked about the calls. A reset leaves this as it is. */
    synchronized long questions() {
        return questions;
    }

    /** Tells whether the mock has had a call, even one that was cleared from the history. */
    public synchronized boolean wasReached() {
        return general.calls() > 0;
    }

    public synchronized void clearHistory() {
        log = new CallLog();
        coveredCalls = 0;
        clearedAt = CallOrder.mark();
        passedBy = false;
    }

    /** Returns the general rule, then the narrower ones from the oldest. */
    synchronized List<Rule> allRules() {
        List<Rule> all = new ArrayList<>(rules);
        all.add(general);
        Collections.reverse(all);
        return all;
    }

    synchronized List<ExpectedArguments> unusedArguments() {
        return Lists.copyOf(expectedArguments);
    }

    public synchronized void reset() {
        allRules().forEach(Rule::clear);
        rules = Lists.of();
        links = FollowedLinks.NONE;
        take(Role.of(standing()));
        expectedArguments.clear();
        clearHistory();
        remembered.clear();
    }

    /** Returns an action that takes the mock back to what is stubbed and expected now, with no calls made. */
    public synchronized Runnable checkpoint() {
        List<Rule.Setup> setups = allRules().stream().map(Rule::setup).collect(Collectors.toList());
        List<Rule> savedRules = rules;
        List<ExpectedArguments> savedArguments = unusedArguments();
        Role savedRole = role;
        FollowedLinks savedLinks = links.after(history().kept());
        return () -> {
            synchronized (this) {
                reset();
                setups.forEach(Rule.Setup::restore);
                rules = savedRules;
                links = savedLinks;
                expectedArguments.addAll(savedArguments);
                take(savedRole);
            }
        };
    }
}
