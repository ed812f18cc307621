package net.sf.surrogate.internal.mock;

import java.lang.reflect.Modifier;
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
import org.jspecify.annotations.Nullable;

/**
 * The state of one mock, behind both the classic and the fluent API. Its monitor guards that state and its rules', and
 * is never held while user code runs.
 */
public final class Mock {
    private static final int CALLS_WITH_CALLER = 20;

    private final MockedMember member;
    private final Rule general = new Rule(this, CallFilter.ALL);
    private final RememberedFailures remembered = new RememberedFailures();

    /** The narrower rules, newest first. */
    private volatile List<Rule> rules = List.of();
    /** The receivers that the mock is limited to; empty for all. */
    private volatile List<CallFilter> receivers = List.of();

    /** Whether calls without an outcome run the real code, as for a mock that only a written call made. */
    private boolean staysReal;

    private boolean allRulesAreInert = true;

    private GroupRole role = GroupRole.NONE;
    private volatile boolean sparesOverrides;

    /** How many calls were made before the history was last cleared. Expectations still count them. */
    private long forgottenCalls;

    private final Deque<ExpectedArguments> expectedArguments = new ArrayDeque<>();
    private CallLog calls;

    /** What the next call gets if it comes as the last one did; null if it has to be looked at. */
    private Outcome.@Nullable Return repeated;

    private final AtomicLong order;
    private long lastOrder;
    private String label = "";

    /** How many of the first calls an assertion on the total has accounted for. */
    volatile long coveredCalls;

    record ExpectedArguments(ArgumentList list, Place place) {}

    /** What a group asked of all its members. */
    private record GroupRole(boolean spy, CallFilter receiver) {
        static final GroupRole NONE = new GroupRole(false, CallFilter.ALL);
    }

    /** All mocks share the counter that orders their calls. */
    public Mock(MockedMember member, AtomicLong order) {
        this.order = order;
        this.member = member;
        calls = new CallLog(member);
    }

    public MockedMember member() {
        return member;
    }

    /** Names the annotated variable that holds this mock. The first name stays. */
    public synchronized void declareAs(String variable) {
        label = label.isEmpty() ? variable + ": " : label;
    }

    /** What starts a message about misuse: the variable, if there is one. */
    public synchronized String label() {
        return label;
    }

    /** The rule for all calls. */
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

    public void expectArguments(ArgumentList list) {
        ExpectedArguments expected = new ExpectedArguments(list, Place.here());
        synchronized (this) {
            expectedArguments.add(expected);
            repeated = null;
        }
    }

    /** Calls that no rule has an outcome for run the real code. */
    public synchronized void spy() {
        role = new GroupRole(true, role.receiver());
        noteRules();
    }

    /** Like {@link #spy}, except that it outlasts a reset, and strict mode fails such calls. */
    public synchronized void setStaysReal(boolean real) {
        if (staysReal != real) {
            staysReal = real;
            noteRules();
        }
    }

    /**
     * Whether a call could only give an empty value, or the real one. A declared constructor's blank instance is a value
     * that tests use.
     */
    public synchronized boolean hasNothingToGive() {
        return (staysReal || !member.isConstructor()) && !role.spy() && !hasOutcome();
    }

    public synchronized boolean hasOutcome() {
        return allRules().stream().anyMatch(Rule::hasOutcome);
    }

    /** A static method that only the group declares then stays real, unless it is stubbed. */
    public synchronized void limitTo(CallFilter receiver) {
        if (member.hasReceiver() || label.isEmpty()) {
            role = new GroupRole(role.spy() || !member.hasReceiver(), receiver);
            noteRules();
        }
    }

    /** Whether its group is about one receiver, which this member's calls cannot have. */
    public synchronized boolean isOutsideGroup() {
        return !member.hasReceiver() && !role.receiver().acceptsAll();
    }

    public void spareOverrides() {
        if (Modifier.isAbstract(member.executable().getModifiers())) {
            throw Failures.badState(label() + member + " is abstract, so only overrides of it ever run. Leave out"
                    + " exceptOverrides(), or mock the class that has the body.");
        }
        sparesOverrides = true;
    }

    /** Whether it takes only the calls that reach its member's own body. */
    public boolean sparesOverrides() {
        return sparesOverrides;
    }

    /** Also takes back a rule that the user kept across a reset. */
    void changed(Rule rule) {
        repeated = null;
        if (rule != general && !rules.contains(rule)) {
            List<Rule> all = new ArrayList<>(rules);
            all.add(0, rule);
            rules = all;
        }
        noteRules();
    }

    /** Works out what calls need to know of the rules as a whole. */
    private void noteRules() {
        List<CallFilter> named = new ArrayList<>(0);
        allRulesAreInert = true;
        boolean others = role.spy() || staysReal || general.hasOutcome();
        for (Rule rule : rules) {
            allRulesAreInert &= rule.filter().isInert();
            if (rule.filter().receiver() != null) {
                named.add(rule.filter());
            } else {
                others |= !rule.isBlank();
            }
        }
        receivers = member.hasReceiver() && !role.receiver().acceptsAll()
                ? List.of(role.receiver())
                : others ? List.of() : named;
    }

    /** Whether only some receivers are the mock's business. */
    public boolean isLimited() {
        return !receivers.isEmpty();
    }

    /** Whether calls on this receiver are the mock's business at all. It may run a matcher. */
    public boolean covers(Object receiver) {
        List<CallFilter> limits = receivers;
        try {
            for (CallFilter limit : limits) {
                if (limit.acceptsReceiver(receiver)) {
                    return true;
                }
            }
        } catch (RuntimeException | AssertionError failure) {
            throw matcherFailed("on " + Values.describe(receiver), "a receiver", failure);
        }
        return limits.isEmpty();
    }

    public boolean needsReceiver() {
        return isLimited() || rules.stream().anyMatch(rule -> rule.filter().receiver() != null);
    }

    /**
     * Counts and records a call, and picks its outcome. A call that breaks an expectation gets that failure as outcome.
     *
     * @param ownFrames how many frames of the mocked member itself lie between here and its caller
     * @param source where the call came from, if later ones from there may go through {@link #acceptAgain}
     */
    public Outcome accept(RecordedCall call, int ownFrames, boolean strict, CallLog.@Nullable Source source) {
        List<Rule> candidates = rules;
        if (!candidates.isEmpty()) {
            call.rules = matching(candidates, call);
        }
        Rule exceeded = null;
        Count bound = null;
        long number;
        long listed;
        Rule answering;
        Outcome outcome;
        Outcome otherwise;
        ExpectedArguments expected;
        synchronized (this) {
            answering = general;
            // From the general rule to the newest, so that the newest has the last word.
            for (int i = call.rules.size(); i >= 0; i--) {
                Rule rule = i == call.rules.size() ? general : call.rules.get(i);
                Count passed = rule.countCall();
                if (passed != null) {
                    exceeded = rule;
                    bound = passed;
                }
                answering = rule.hasOutcome() ? rule : answering;
            }
            outcome = answering.hasOutcome() ? answering.takeOutcome() : role.spy() ? Outcome.REAL : null;
            otherwise = !staysReal ? Outcome.NOTHING : member.isConstructor() ? Outcome.OBJECT_OR_REAL : Outcome.REAL;
            expected = expectedArguments.poll();
            number = general.calls();
            listed = number - forgottenCalls;
            // Only calls of different mocks are compared, so a run of calls of one mock shares a number.
            if (lastOrder != order.get()) {
                lastOrder = order.incrementAndGet();
            }
            call.order = lastOrder;
            if (listed <= History.KEPT) {
                calls.add(call);
            }
            boolean plain = listed >= CALLS_WITH_CALLER
                    && allRulesAreInert
                    && matchedAll(call)
                    && expected == null
                    && exceeded == null;
            repeated = plain && source != null ? answering.repeatedResult() : null;
            if (repeated != null && source != null) {
                calls.endRepeats();
                call.returned(repeated.value());
                calls.allowRepeatsOf(call, source);
            }
        }
        if (listed <= CALLS_WITH_CALLER) {
            call.caller = Place.above(ownFrames);
        }
        if (expected != null || exceeded != null || (strict && outcome == null)) {
            CallCheck check = new CallCheck(this, call, number, ownFrames);
            Throwable failure = expected == null ? null : check.against(expected);
            if (failure == null && exceeded != null && bound != null) {
                failure = check.exceeding(exceeded, bound);
            }
            if (failure == null && strict && outcome == null) {
                failure = check.unmatched();
            }
            if (failure != null) {
                return new Outcome.Throw(failure);
            }
        }
        return outcome == null ? otherwise : outcome;
    }

    /**
     * Counts and records a call that comes as the last one did, matches every rule, and gets the same fixed result.
     * Null if that is not so, and then nothing has changed.
     */
    public Outcome.@Nullable Return acceptAgain(CallLog.Source source, @Nullable Object[] state) {
        if (repeated == null) {
            return null;
        }
        synchronized (this) {
            if (repeated == null || !calls.wouldRepeat(source, order.get()) || !general.allowsAnotherCall()) {
                return null;
            }
            List<Rule> narrower = rules;
            for (int i = 0; i < narrower.size(); i++) {
                Rule rule = narrower.get(i);
                if (!rule.filter().accepts(source, state) || !rule.allowsAnotherCall()) {
                    return null;
                }
            }
            for (int i = 0; i < narrower.size(); i++) {
                narrower.get(i).countCall();
            }
            general.countCall();
            if (general.calls() - forgottenCalls <= History.KEPT) {
                calls.addRepeat(state);
            }
            return repeated;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean matchedAll(RecordedCall call) {
        return call.rules == rules || (rules.isEmpty() && call.rules.isEmpty());
    }

    @SuppressWarnings("ReferenceEquality")
    private List<Rule> matching(List<Rule> candidates, RecordedCall call) {
        // It stays the list of all candidates until one does not match.
        List<Rule> matched = candidates;
        try {
            for (int i = 0; i < candidates.size(); i++) {
                Rule rule = candidates.get(i);
                if (rule.filter().accepts(call)) {
                    rule.filter().capture(call);
                    if (matched != candidates) {
                        matched.add(rule);
                    }
                } else if (matched == candidates) {
                    matched = new ArrayList<>(candidates.subList(0, i));
                }
            }
        } catch (RuntimeException | AssertionError failure) {
            throw matcherFailed(call, failure);
        }
        return matched;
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
        return new History(member, calls.all(), general.calls() - forgottenCalls, lastOrder);
    }

    /** Calls that were cleared from the history count too. */
    public synchronized boolean wasReached() {
        return general.calls() > 0;
    }

    public synchronized void clearHistory() {
        forgottenCalls = general.calls();
        calls = new CallLog(member);
        repeated = null;
        coveredCalls = 0;
    }

    /** The general rule, then the narrower ones from the oldest. */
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
        receivers = List.of();
        allRulesAreInert = true;
        role = GroupRole.NONE;
        expectedArguments.clear();
        sparesOverrides = false;
        clearHistory();
        remembered.clear();
    }

    /** An action that takes the mock back to what is stubbed and expected now, with no calls made. */
    public synchronized Runnable checkpoint() {
        List<Rule.Setup> setups = allRules().stream().map(Rule::setup).toList();
        List<Rule> savedRules = rules;
        List<ExpectedArguments> savedArguments = unusedArguments();
        GroupRole savedRole = role;
        boolean savedSparing = sparesOverrides;
        boolean savedStaying = staysReal;
        return () -> {
            synchronized (this) {
                reset();
                setups.forEach(Rule.Setup::restore);
                rules = savedRules;
                expectedArguments.addAll(savedArguments);
                role = savedRole;
                sparesOverrides = savedSparing;
                staysReal = savedStaying;
                noteRules();
            }
        };
    }
}
