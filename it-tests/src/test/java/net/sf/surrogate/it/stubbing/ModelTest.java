package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import org.opentest4j.AssertionFailedError;

/** Random runs of stubbing, calling and resetting a woven method, against a plain model of the contract. */
class ModelTest {
    enum Verb {
        WILL_RETURN,
        ADD_RETURN,
        RULE_RETURN,
        RULE_AT_MOST,
        AT_LEAST,
        SET_EXPECTED,
        EXPECT_PARAMETERS,
        CALL,
        RESET
    }

    record Step(Verb verb, int key, int value) {}

    /** A key of -1 matches every call. */
    static final class ModelRule {
        final int key;
        final Deque<Integer> queued = new ArrayDeque<>();
        Integer last;
        int calls;
        int min;
        int max = Integer.MAX_VALUE;

        ModelRule(int key) {
            this.key = key;
        }
    }

    static final class Model {
        static final String BROKEN = "broken";

        final ModelRule general = new ModelRule(-1);
        final List<ModelRule> rules = new ArrayList<>(Arrays.asList(general));
        final Deque<Integer> parameters = new ArrayDeque<>();
        boolean broken;

        ModelRule newRule(int key) {
            rules.add(0, new ModelRule(key));
            return rules.get(0);
        }

        Object call(int key) {
            Integer result = null;
            boolean breaks = !parameters.isEmpty() && parameters.remove() != key;
            for (ModelRule rule : rules) {
                if (rule.key == key || rule.key == -1) {
                    breaks |= ++rule.calls > rule.max;
                    if (result == null) {
                        rule.last = rule.queued.isEmpty() ? rule.last : rule.queued.remove();
                        result = rule.last;
                    }
                }
            }
            broken |= breaks;
            return breaks ? BROKEN : Optional.ofNullable(result).orElse(0);
        }

        boolean verifies() {
            return !broken && rules.stream().allMatch(rule -> rule.min <= rule.calls && rule.calls <= rule.max);
        }
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<Verb> verbs = Arbitraries.oneOf(Arbitraries.just(Verb.CALL), Arbitraries.of(Verb.class));
        return Combinators.combine(
                        verbs,
                        Arbitraries.integers().between(0, 2),
                        Arbitraries.integers().between(0, 6))
                .as(Step::new)
                .list()
                .ofMaxSize(40);
    }

    @Property(seed = "20261221", tries = 500)
    void aMockBehavesLikeTheModel(@ForAll("steps") List<Step> steps) throws Exception {
        MockMethod mock = SurrogateManager.getInstance().addMockMethod(new MockMethod(Legacy.class, "factorial"));
        try {
            Model model = new Model();
            for (Step step : steps) {
                model = apply(step, mock, model);
                assertThat(catchThrowable(mock::verify) == null).isEqualTo(model.verifies());
                assertThat(mock.calls()).hasSize(model.general.calls);
            }
        } finally {
            SurrogateManager.getInstance().reset();
        }
    }

    private static Model apply(Step step, MockMethod mock, Model model) {
        int value = step.value();
        switch (step.verb()) {
            case WILL_RETURN -> {
                mock.willReturn(value, value + 1);
                model.general.queued.clear();
                model.general.queued.addAll(Arrays.asList(value, value + 1));
            }
            case ADD_RETURN -> {
                mock.addReturnValue(value);
                model.general.queued.add(value);
            }
            case RULE_RETURN -> {
                mock.given(step.key()).willReturn(value).thenReturn(-value);
                model.newRule(step.key()).queued.addAll(Arrays.asList(value, -value));
            }
            case RULE_AT_MOST -> {
                mock.given(step.key()).expectAtMost(value);
                model.newRule(step.key()).max = value;
            }
            case AT_LEAST -> {
                mock.expectAtLeast(value);
                model.general.min = Math.max(model.general.min, value);
            }
            case SET_EXPECTED -> {
                mock.setExpectedCalls(value);
                model.general.min = value;
                model.general.max = value;
            }
            case EXPECT_PARAMETERS -> {
                mock.addExpectedParameters(step.key());
                model.parameters.add(step.key());
            }
            case CALL -> assertThat(call(step.key())).isEqualTo(model.call(step.key()));
            case RESET -> {
                mock.reset();
                return new Model();
            }
        }
        return model;
    }

    private static Object call(int key) {
        try {
            return Legacy.factorial(key);
        } catch (AssertionFailedError broken) {
            return Model.BROKEN;
        }
    }
}
