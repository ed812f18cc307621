package net.sf.surrogate.it.lifecycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.Rule;
import org.junit.rules.ExpectedException;
import org.junit.rules.RuleChain;
import org.junit.rules.TestName;
import org.junit.rules.TestRule;
import org.junit.rules.Timeout;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;
import org.junit.runners.model.Statement;

/**
 * A JUnit 4 test that is drawn from a seed.
 *
 * @param rules from the outermost
 * @param meetsExpectation whether it makes the call that it expects
 * @param throwsOwn whether it ends in an exception of its own
 */
public record RuleOrder(List<Kind> rules, boolean meetsExpectation, boolean throwsOwn) {
    private static RuleOrder running;

    /** The kinds of rule. */
    public enum Kind {
        SURROGATE,
        EXPECTS_THE_EXCEPTION,
        SWALLOWS_EVERYTHING,
        TIMES_OUT,
        ONLY_WATCHES
    }

    static RuleOrder draw(Random random) {
        List<Kind> rules = new ArrayList<>(Arrays.asList(Kind.values()));
        rules.removeIf(kind -> kind != Kind.SURROGATE && random.nextBoolean());
        Collections.shuffle(rules, random);
        return new RuleOrder(rules, random.nextBoolean(), random.nextBoolean());
    }

    /** Tells whether the test must fail: for its expectation, or for its own exception if no rule takes that. */
    boolean mustFail() {
        boolean isTaken = rules.contains(Kind.EXPECTS_THE_EXCEPTION) || rules.contains(Kind.SWALLOWS_EVERYTHING);
        return !meetsExpectation || (throwsOwn && !isTaken);
    }

    List<Failure> failures() {
        setRunning(this);
        return JUnitCore.runClasses(Fixture.class).getFailures();
    }

    private static void setRunning(RuleOrder order) {
        running = order;
    }

    public static class Fixture {
        @SuppressWarnings("deprecation")
        private final ExpectedException thrown = ExpectedException.none();

        @Rule
        public final TestRule chain = chain();

        @MockMethodOf(type = Legacy.class, name = "name")
        MockMethod name;

        private TestRule chain() {
            RuleChain all = RuleChain.emptyRuleChain();
            for (Kind kind : running.rules) {
                all = all.around(
                        switch (kind) {
                            case SURROGATE -> new SurrogateRule();
                            case EXPECTS_THE_EXCEPTION -> thrown;
                            case SWALLOWS_EVERYTHING -> (base, description) -> swallowing(base);
                            case TIMES_OUT -> Timeout.seconds(60);
                            case ONLY_WATCHES -> new TestName();
                        });
            }
            return all;
        }

        private static Statement swallowing(Statement base) {
            return new Statement() {
                @Override
                public void evaluate() {
                    try {
                        base.evaluate();
                    } catch (Throwable swallowed) {
                        // That is what this rule is for.
                    }
                }
            };
        }

        @org.junit.Test
        public void test() {
            name.expectCalls(1);
            if (running.meetsExpectation) {
                Legacy.name();
            }
            if (running.throwsOwn) {
                int swallower = running.rules.indexOf(Kind.SWALLOWS_EVERYTHING);
                if (swallower < running.rules.indexOf(Kind.EXPECTS_THE_EXCEPTION)) {
                    thrown.expect(IllegalStateException.class);
                }
                throw new IllegalStateException("own");
            }
        }
    }
}
