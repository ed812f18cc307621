package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.LinkResults;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mockito.MockitoProbe;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * The links that a written call is matched by. They run from the last one back to the first whose receivers cannot be
 * watched, and which is therefore on the object that the lambda gave it.
 */
final class Chain {
    private final Object lambda;
    private final LinkValues values;
    private final List<Link> links = new ArrayList<>();

    /** Why the link before the first is not watched, as the end of a sentence; null if there is no such link. */
    private @Nullable String obstacle;

    /**
     * Finds the links.
     *
     * @param obstacles gives the reason why a link's calls are not watched, or null if they are
     */
    Chain(Object lambda, LinkValues values, Link last, Function<Link, @Nullable String> obstacles) {
        this.lambda = lambda;
        this.values = values;
        links.add(last);
        for (Link link = last.previous(); link != null && obstacle == null; link = link.previous()) {
            obstacle = obstacles.apply(link);
            if (obstacle == null && unequalArgumentOf(link) != null) {
                obstacle = "cannot be matched, since the lambda gives it a new argument that has no equals method.";
            }
            if (obstacle == null) {
                links.add(0, link);
            }
        }
    }

    /** Tells whether the last link's receivers are the results of another. */
    boolean hasEarlierLinks() {
        return links.size() > 1;
    }

    List<Link> links() {
        return links;
    }

    List<Link> earlierLinks() {
        return links.subList(0, links.size() - 1);
    }

    /** Refuses a chain whose receivers no call of the code under test can have, or whose last call no mock can see. */
    void requireReachable() {
        Link last = links.get(links.size() - 1);
        if (last.isAnsweredByMockito()) {
            throw Failures.badArgument(
                    "The lambda calls " + last.member() + " on a mock of Mockito's, which answers before"
                            + " Surrogate can. Use Mockito's when(..) and verify(..) for it.");
        }
        if (last.knownReceiver() != null) {
            CallFilter.requireReceiver(last.member(), last.knownReceiver());
        }
        boolean isOnMockObject = last.memberOfMockObject() != null
                || (last.receiver() instanceof Operand.Result result && result.wantsObject());
        if (!isOnMockObject) {
            KotlinProperties.requireOnlyAccessor(last.member(), last.knownReceiver() != null && !hasEarlierLinks());
        }
        Object unequal = unequalArgumentOf(last);
        if (unequal != null) {
            String what = Backports.isHidden(unequal.getClass()) ? "lambda" : Values.nameOf(unequal.getClass());
            throw Failures.badArgument(
                    "The lambda passes a new " + what + " to " + last.member() + ". That has no equals"
                            + " method, or holds an object that has none, so no other call can match it. Write anyValue(..) or"
                            + " valueMatching(..) in its place.");
        }
        Link first = links.get(0);
        Operand receiver = first.receiver();
        if (receiver == null || receiver.hasMatcher()) {
            return;
        }
        if (receiver.value() == null) {
            throw withoutReceiver(first, receiver);
        }
        boolean isRead = receiver instanceof Operand.Value value && value.making() == Operand.Making.READ;
        if (!isRead && !isSameEachTime(first)) {
            throw unmatchable(first, "a new object each time");
        }
    }

    /** Returns an argument of the link that no other call's can equal, or null if it has none. */
    private @Nullable Object unequalArgumentOf(Link link) {
        List<Operand.Value> arguments = link.values();
        List<Operand.Value> again = null;
        for (int i = 0; i < arguments.size(); i++) {
            Operand.Making making = arguments.get(i).making();
            Object value = arguments.get(i).value();
            if (making == Operand.Making.UNEQUAL
                    && value != null
                    && !values.scope().mayGiveForNew(value)) {
                return value;
            }
            if (making == Operand.Making.MAYBE_UNEQUAL) {
                if (again == null) {
                    again = CallReader.again(lambda, values, link).values();
                }
                Object second = i < again.size() ? again.get(i).value() : value;
                if (!MocksOff.during(() -> Objects.deepEquals(value, second))) {
                    return value;
                }
            }
        }
        return null;
    }

    private RuntimeException withoutReceiver(Link first, Operand receiver) {
        if (receiver instanceof Operand.Result result) {
            Link link = result.link();
            if (result.failure() != null) {
                throw Failures.undeclared(result.failure());
            }
            if (link.member().isConstructor()) {
                return unmatchable(first, "a new object each time");
            }
            if (link.hasMatcherAmongArguments() || (link.receiver() != null && link.knownReceiver() == null)) {
                return unmatchable(first, "no object that is known now");
            }
        }
        return Failures.badArgument("The lambda calls " + first.member()
                + " on null. Assign the variable first, or write " + anyReceiverOf(first) + " for any receiver.");
    }

    /**
     * Tells whether the lambda gives the link the same receiver each time. It need not be evaluated again for one that
     * has had a call, or that a mock of Mockito's is stubbed to return.
     */
    @SuppressWarnings("ReferenceEquality")
    private boolean isSameEachTime(Link link) {
        Object receiver = Objects.requireNonNull(link.knownReceiver());
        for (Mock mock : new OverlappingMocks(link, false, values.scope()).all()) {
            if (mock.history().kept().stream().anyMatch(call -> call.target() == receiver)) {
                return true;
            }
        }
        Link previous = link.previous();
        Object giver = previous == null ? null : previous.knownReceiver();
        return (giver != null && MockitoProbe.isStubbedToReturn(giver, receiver))
                || CallReader.again(lambda, values, link).knownReceiver() == receiver;
    }

    private IllegalArgumentException unmatchable(Link link, String what) {
        Link previous = link.previous();
        String giver = previous == null ? "an expression" : previous.member().toString();
        String reason = obstacle == null ? "" : " The calls of " + giver + " " + obstacle;
        return Failures.badArgument(
                "The lambda calls " + link.member() + " on the result of " + giver + ", which gives "
                        + what + ", so no call can be matched to it. Write " + anyReceiverOf(link)
                        + " for any receiver, or name the object itself." + reason);
    }

    private static String anyReceiverOf(Link link) {
        return "anyValue(" + Values.nameOf(link.member().type()) + ".class)";
    }

    /**
     * Makes the results of each earlier link, with what it gave as the call was written. No mock feeds them yet.
     *
     * @param mocksOf gives the mocks that are to feed a link
     */
    List<LinkResults> results(Function<Link, List<Mock>> mocksOf) {
        List<LinkResults> results = new ArrayList<>();
        LinkResults previous = null;
        for (int i = 0; i < links.size() - 1; i++) {
            Link link = links.get(i);
            previous = new LinkResults(link.member(), LinkFilters.of(link, previous, mocksOf.apply(link)));
            Object given = links.get(i + 1).knownReceiver();
            if (given != null) {
                previous.add(given);
            }
            results.add(previous);
        }
        return results;
    }

    /** Returns the filter of the last link, for calls of these mocks. */
    CallFilter filter(List<LinkResults> results, List<Mock> mocks) {
        LinkResults previous = results.isEmpty() ? null : results.get(results.size() - 1);
        return LinkFilters.of(links.get(links.size() - 1), previous, mocks);
    }
}
