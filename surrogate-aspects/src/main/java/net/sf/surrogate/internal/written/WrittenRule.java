package net.sf.surrogate.internal.written;

import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.LinkResults;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Rule;
import net.sf.surrogate.internal.project.Tooling;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;
import net.sf.surrogate.internal.scope.DeclaredMocks;
import net.sf.surrogate.internal.scope.ObjectMocks;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/** The rule that {@code whenCalled} starts for a lambda. */
public final class WrittenRule {
    private final Rule rule;
    private final @Nullable Class<?> valueClass;

    private WrittenRule(Rule rule, @Nullable Class<?> valueClass) {
        this.rule = rule;
        this.valueClass = valueClass;
    }

    /** Adds the rule to this thread's test, with the mocks that it needs. A lambda that is refused leaves none. */
    public static WrittenRule add(Object lambda) {
        Scope scope = CurrentScope.get();
        LinkValues values = new LinkValues(scope, false);
        Link last = CallReader.read(lambda, values);
        Chain chain = new Chain(lambda, values, last, WrittenRule::obstacleToWatching);
        chain.requireReachable();
        Rule rule = chain.hasEarlierLinks() ? null : addToMockObject(last, chain, scope);
        if (rule == null) {
            rule = addToTest(last, chain, scope);
        }
        scope.usage().bareRules().add(rule, scope.isStrict() ? Place.here() : Place.UNKNOWN);
        return new WrittenRule(rule, last.valueClass());
    }

    /** Adds the rule to the receiver's own mock, if that is a mock object. Otherwise it returns null. */
    private static @Nullable Rule addToMockObject(Link link, Chain chain, Scope scope) {
        MockedMember member = link.memberOfMockObject();
        if (member == null) {
            return null;
        }
        ObjectMocks object = Objects.requireNonNull(ObjectMocks.of(link.knownReceiver()));
        CallFilter filter = chain.filter(Lists.of(), Lists.of());
        if (!object.overrides(member)) {
            Guard.requireWoven(member);
        }
        return object.mockOf(member, scope).addRule(filter);
    }

    private static Rule addToTest(Link last, Chain chain, Scope scope) {
        OverlappingMocks overlapping = new OverlappingMocks(last, chain.hasEarlierLinks(), scope);
        Mock known = overlapping.known();
        boolean forAnyReceiver = last.receiver() instanceof Operand.Matching;
        boolean joins = known != null && overlapping.reachesAllIn(known, forAnyReceiver);
        List<LinkResults> results = chain.results(link -> Lists.of());
        CallFilter filter = chain.filter(results, known != null && joins ? Lists.of(known) : Lists.of());
        if (!joins) {
            Guard.requireWoven(last.member());
        }

        new LinkObjects(scope).supply(chain.links(), results);

        DeclaredMocks declared = scope.declared();
        for (int i = 0; i < results.size(); i++) {
            results.get(i)
                    .follow(declared.recorderOf(chain.earlierLinks().get(i).member()));
        }
        Mock mock;
        if (known != null && joins) {
            mock = known;
        } else if (known == null && !declared.has(last.member())) {
            mock = declared.watch(last.member());
        } else {
            mock = declared.recorderOf(last.member());
        }
        Rule rule = mock.addRule(filter);
        if (mock.isLimited()) {
            // A written assertion is to see the calls on other receivers too.
            declared.recorderOf(mock.member());
        }
        return rule;
    }

    /** Returns why a link's calls cannot be watched, or null if they can. It has them gated. */
    private static @Nullable String obstacleToWatching(Link link) {
        MockedMember member = link.member();
        Class<?> declarer = member.executable().getDeclaringClass();
        Object receiver = link.knownReceiver();
        String obstacle;
        if (!Hierarchy.isJdk(declarer) && Tooling.contains(ClassFiles.nameOf(declarer))) {
            obstacle = "it belongs to the test tooling.";
        } else if (link.isAnsweredByMockito()) {
            obstacle = "its receiver is a mock of Mockito's.";
        } else if (receiver != null && CallFilter.isHiddenByProxy(member, receiver)) {
            obstacle = "its receiver is a Spring proxy of no fixed object.";
        } else {
            obstacle = Guard.obstacleTo(member);
        }
        return obstacle == null ? null : "cannot be watched: " + obstacle;
    }

    public Rule rule() {
        return rule;
    }

    /** Returns a result as the member returns it. A Kotlin function gives a value class's content, without its box. */
    public @Nullable Object asReturned(@Nullable Object result) {
        if (valueClass == null || !valueClass.isInstance(result)) {
            return result;
        }
        try {
            return Access.open(valueClass.getDeclaredMethod("unbox-impl")).invoke(result);
        } catch (ReflectiveOperationException failure) {
            throw Failures.unwrapped(failure);
        }
    }
}
