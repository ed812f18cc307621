package net.sf.surrogate.internal.mock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;
import net.sf.surrogate.internal.report.Values;

/**
 * The state of one mock, behind both the classic and the fluent API. Its monitor guards that state and its rules', and
 * is never held while user code runs.
 */
public final class Mock {
    private static final int CALLS_WITH_CALLER = 20;

    private final MockedMember member;
    private final Object facade;
    private final Rule general = new Rule(this, CallFilter.ALL);
    private final RememberedFailures remembered = new RememberedFailures();
    private final Deque<ExpectedArguments> expectedArguments = new ArrayDeque<>();

    private final AtomicLong roomForElements = new AtomicLong(PassedArguments.ELEMENTS_PER_MOCK);

    /** The narrower rules, newest first. */
    private volatile List<Rule> rules = List.of();

    private volatile Role role = Role.of(Standing.BY_HAND);

    /** The receivers that the role and the rules limit the mock to; empty for all. */
    private volatile List<CallFilter> receivers = List.of();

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
        receivers = role.receivers(member, general, rules);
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

    /**
     * Tells whether a call could only give an empty value, or the real one. A declared constructor's blank instance is
     * a value that tests use.
     */
    public synchronized boolean hasNothingToGive() {
        return (standing() == Standing.WATCHED || !member.isConstructor()) && !role.spies(member) && !hasOutcome();
    }

    public synchronized boolean hasOutcome() {
        return allRules().stream().anyMatch(Rule::hasOutcome);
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

    /**
     * Counts and records a call, and picks its outcome. A call that breaks an expectation gets that failure as outcome.
     *
     * @param ownFrames how many frames of the mocked member itself lie between here and its caller
     */
    public Outcome accept(RecordedCall call, int ownFrames, boolean strict) {
        List<Rule> candidates = rules;
        List<Rule> matched =
                candidates.isEmpty() ? candidates : MocksOff.during(() -> matching(candidates, call, true));
        CountedCall counted = count(call, matched);
        if (counted.numberInHistory() <= CALLS_WITH_CALLER) {
            call.caller = Place.above(ownFrames);
        }
        if (counted.numberInHistory() <= History.KEPT) {
            call.passed = PassedArguments.of(call.arguments, member.executable().isVarArgs(), roomForElements);
        }
        if (counted.mayFail(strict)) {
            Outcome failure = MocksOff.during(
                            () -> new CallCheck(this, call, ownFrames).failureOf(counted, matched, strict))
                    .orElse(null);
            if (failure != null) {
                return failure;
            }
        }
        Outcome outcome = counted.outcome();
        return outcome != null ? outcome : role.otherwise(member);
    }

    /** Returns the outcome that such a call would get next. It counts, records, captures and uses up nothing. */
    public Outcome nextOutcome(RecordedCall call) {
        List<Rule> matched = MocksOff.during(() -> matching(rules, call, false));
        Outcome outcome;
        synchronized (this) {
            outcome = answering(matched).nextOutcome();
        }
        if (outcome != null) {
            return outcome;
        }
        return role.spies(member) ? Outcome.REAL : role.otherwise(member);
    }

    /** Returns the newest of the matched rules that has an outcome, or else the general one. */
    private Rule answering(List<Rule> matched) {
        for (Rule rule : matched) {
            if (rule.hasOutcome()) {
                return rule;
            }
        }
        return general;
    }

    private List<Rule> matching(List<Rule> candidates, RecordedCall call, boolean capture) {
        List<Rule> matched = new ArrayList<>(1);
        try {
            for (Rule rule : candidates) {
                if (rule.filter().accepts(call)) {
                    if (capture) {
                        rule.filter().capture(call);
                    }
                    matched.add(rule);
                }
            }
        } catch (RuntimeException | AssertionError failure) {
            throw matcherFailed(call, failure);
        }
        return matched;
    }

    /** Counts the call for every rule that it matched. The newest of them has the last word. */
    private synchronized CountedCall count(RecordedCall call, List<Rule> matched) {
        call.order = CallOrder.following(log.lastOrder());
        Rule.Excess excess = general.countCall();
        for (int i = matched.size() - 1; i >= 0; i--) {
            Rule rule = matched.get(i);
            Rule.Excess ofRule = rule.countCall();
            if (ofRule != null) {
                excess = ofRule;
            }
            call.covered |= rule.hasExpectation();
        }
        Outcome outcome = answering(matched).takeOutcome();
        if (outcome == null && role.spies(member)) {
            outcome = Outcome.REAL;
        }
        return new CountedCall(general.calls(), log.add(call), outcome, excess, expectedArguments.poll());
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
        roomForElements.set(PassedArguments.ELEMENTS_PER_MOCK);
    }

    /** Returns the general rule, then the narrower ones from the oldest. */
    synchronized List<Rule> allRules() {
        List<Rule> all = new ArrayList<>(rules);
        all.add(general);
        Collections.reverse(all);
        return all;
    }

    synchronized List<ExpectedArguments> unusedArguments() {
        return List.copyOf(expectedArguments);
    }

    public synchronized void reset() {
        allRules().forEach(Rule::clear);
        rules = List.of();
        take(Role.of(standing()));
        expectedArguments.clear();
        clearHistory();
        remembered.clear();
    }

    /** Returns an action that takes the mock back to what is stubbed and expected now, with no calls made. */
    public synchronized Runnable checkpoint() {
        List<Rule.Setup> setups = allRules().stream().map(Rule::setup).toList();
        List<Rule> savedRules = rules;
        List<ExpectedArguments> savedArguments = unusedArguments();
        Role savedRole = role;
        return () -> {
            synchronized (this) {
                reset();
                setups.forEach(Rule.Setup::restore);
                rules = savedRules;
                expectedArguments.addAll(savedArguments);
                take(savedRole);
            }
        };
    }
}
