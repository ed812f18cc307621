package net.sf.surrogate.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Work;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.Count;
import net.sf.surrogate.internal.mock.LiveCall;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Outcome;
import net.sf.surrogate.internal.mock.Rule;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/** Turns the public words into a rule's outcomes and counts. A refused value changes nothing. */
final class RuleBuilder implements CallRule, Stubbing {
    private final Rule rule;
    final Mock mock;

    /** Turns a result as the test gives it into what the member returns. */
    private final UnaryOperator<@Nullable Object> asReturned;

    RuleBuilder(Rule rule) {
        this(rule, UnaryOperator.identity());
    }

    RuleBuilder(Rule rule, UnaryOperator<@Nullable Object> asReturned) {
        this.asReturned = asReturned;
        this.rule = rule;
        this.mock = rule.mock();
    }

    @Override
    public CallRule given(@Nullable Object @Nullable ... args) {
        return narrowed(() -> rule.filter().given(mock.member(), args));
    }

    @Override
    public CallRule on(Object receiver) {
        return narrowed(() -> rule.filter().on(mock.member(), receiver));
    }

    private CallRule narrowed(Work<CallFilter, RuntimeException> filter) {
        return new RuleBuilder(mock.addRule(checked(filter)));
    }

    @Override
    public Stubbing willReturn(@Nullable Object value) {
        return stub(true, returning(value));
    }

    @Override
    public Stubbing willReturn(@Nullable Object first, @Nullable Object second, @Nullable Object @Nullable ... more) {
        return stub(true, returning(first, second, more));
    }

    @Override
    public Stubbing willThrow(Throwable thrown) {
        return stub(true, throwing(thrown));
    }

    @Override
    public Stubbing willAnswer(Answer answer) {
        return stub(true, answering(answer));
    }

    @Override
    public Stubbing willDo(Action action) {
        return stub(true, doing(action));
    }

    @Override
    public Stubbing willCallReal() {
        return stub(true, Outcome.REAL);
    }

    @Override
    public Stubbing willDoNothing() {
        return stub(true, Outcome.NOTHING);
    }

    @Override
    public Stubbing thenReturn(@Nullable Object value) {
        return stub(false, returning(value));
    }

    @Override
    public Stubbing thenReturn(@Nullable Object first, @Nullable Object second, @Nullable Object @Nullable ... more) {
        return stub(false, returning(first, second, more));
    }

    @Override
    public Stubbing thenThrow(Throwable thrown) {
        return stub(false, throwing(thrown));
    }

    @Override
    public Stubbing thenAnswer(Answer answer) {
        return stub(false, answering(answer));
    }

    @Override
    public Stubbing thenDo(Action action) {
        return stub(false, doing(action));
    }

    @Override
    public Stubbing thenCallReal() {
        return stub(false, Outcome.REAL);
    }

    @Override
    public Stubbing thenDoNothing() {
        return stub(false, Outcome.NOTHING);
    }

    @Override
    public RuleBuilder expectCalls(int calls) {
        return expect(Count.exactly(calls), false);
    }

    @Override
    public RuleBuilder expectAtLeast(int calls) {
        return expect(Count.atLeast(calls), false);
    }

    @Override
    public RuleBuilder expectAtMost(int calls) {
        return expect(Count.atMost(calls), false);
    }

    @Override
    public RuleBuilder expectNoCalls() {
        return expectCalls(0);
    }

    RuleBuilder expect(Count count, boolean replace) {
        rule.expect(count, replace);
        CurrentScope.get().noteStubbed(mock);
        return this;
    }

    /** Checks what the user gave, with mocks off. A refusal names the annotated variable. */
    <T extends @Nullable Object> T checked(Work<T, RuntimeException> check) {
        try {
            return MocksOff.during(check);
        } catch (IllegalArgumentException refused) {
            throw Failures.badArgument(mock.label() + refused.getMessage());
        }
    }

    private Stubbing stub(boolean replace, Outcome... outcomes) {
        Scope scope = CurrentScope.get();
        Place place = scope.isStrict() ? Place.here() : Place.UNKNOWN;
        rule.stub(Lists.of(outcomes), replace, place);
        scope.noteStubbed(mock);
        return this;
    }

    @SuppressWarnings("NullAway") // it does not see that the work's result type is nullable
    private Outcome returning(@Nullable Object value) {

        return new Outcome.Return(checked(() -> mock.member().asResult(asReturned.apply(value))));
    }

    private Outcome[] returning(@Nullable Object first, @Nullable Object second, @Nullable Object @Nullable [] more) {
        List<Outcome> outcomes = new ArrayList<>(Lists.of(returning(first), returning(second)));
        for (Object value : Assignment.asWritten(more, Lists.of(mock.member().resultType()))) {
            outcomes.add(returning(value));
        }
        return outcomes.toArray(new Outcome[0]);
    }

    private static Outcome throwing(Throwable thrown) {
        return new Outcome.Throw(Failures.required(thrown, "a throwable"));
    }

    private Outcome answering(Answer answer) {
        return new Answering(Failures.required(answer, "an answer"), asReturned);
    }

    private static Outcome doing(Action action) {
        return new Doing(Failures.required(action, "an action"));
    }

    private record Answering(Answer answer, UnaryOperator<@Nullable Object> asReturned) implements Outcome.Compute {
        @Override
        public @Nullable Object produce(LiveCall call) throws Throwable {
            return asReturned.apply(answer.answer(new CallView.InProgress(call)));
        }
    }

    private record Doing(Action action) implements Outcome.Compute {
        @Override
        public @Nullable Object produce(LiveCall call) throws Throwable {
            action.run(new CallView.InProgress(call));
            return call.emptyResult();
        }
    }
}
