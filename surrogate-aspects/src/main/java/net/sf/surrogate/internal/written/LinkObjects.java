package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.mock.LinkObject;
import net.sf.surrogate.internal.mock.LinkResults;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.objects.MockObjects;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import org.jspecify.annotations.Nullable;

/** Gives a mock object to each link of a stub's chain that would otherwise give null. */
record LinkObjects(Scope scope) {
    /** The shape of a link that starts at a certain object, which is known by identity. */
    private record Same(Object object) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Same same && same.object == object;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    /**
     * Makes the objects, or takes those of chains that begin alike.
     *
     * @param results those of the earlier links
     */
    void supply(List<Link> links, List<LinkResults> results) {
        Object shape = links.get(0).receiver() == null
                ? ""
                : shapeOf(Objects.requireNonNull(links.get(0).receiver()), true);
        int matchers = links.get(0).receiver() instanceof Operand.Matching ? 1 : 0;
        for (int i = 0; i < results.size(); i++) {
            Link link = links.get(i);
            List<Object> parts = new ArrayList<>(Lists.of(shape, link.member()));
            for (Operand argument : link.arguments()) {
                parts.add(shapeOf(argument, false));
                matchers += argument.hasMatcher() ? 1 : 0;
            }
            shape = parts;
            Link next = links.get(i + 1);
            if (next.receiver() instanceof Operand.Result result && result.wantsObject()) {
                LinkObject object = objectFor(link, typeBetween(link, next), shape, matchers);
                if (object != null) {
                    results.get(i).give(object);
                }
            }
        }
    }

    /** Returns what is equal for two operands that are written alike. A matcher with a condition of its own is like no other. */
    private static Object shapeOf(Operand operand, boolean byIdentity) {
        if (operand instanceof Operand.Matching matching) {
            Class<?> type = matching.matcher().wholeType();
            return type != null ? Lists.of(Matcher.class, type) : new Object();
        }
        if (operand instanceof Operand.Spread array) {
            return array.elements().stream()
                    .map(element -> shapeOf(element, false))
                    .collect(Collectors.toList());
        }
        Object value = operand.value();
        return value != null && (byIdentity || Values.isMockObject(value))
                ? new Same(value)
                : Optional.ofNullable(value);
    }

    /** Returns the type that the link's result must have: the one that the lambda casts it to, or else the declared one. */
    private static Class<?> typeBetween(Link link, Link next) {
        Class<?> declared = link.member().resultType();
        Class<?> used = next.member().type();
        if (used.isAssignableFrom(declared)) {
            return declared;
        }
        if (!declared.isAssignableFrom(used)) {
            throw Failures.badArgument(
                    link.member() + " has no outcome, and no mock object is both a " + Values.nameOf(declared)
                            + " and a " + Values.nameOf(used) + ". Stub that link with an object of your own first.");
        }
        return used;
    }

    /** Returns the link's object. It is null for a type that can have none, if a stub may yet give the link a real one. */
    private @Nullable LinkObject objectFor(Link link, Class<?> type, Object shape, int matchers) {
        List<Mock> mocks = new OverlappingMocks(link, link.previous() != null, scope).withThoseOfObjects();
        for (Mock mock : mocks) {
            LinkObject shared = LinkObject.among(mock, shape, type);
            if (shared != null) {
                return shared;
            }
        }
        String refusal = EmptyValues.isShared(type)
                ? "All code shares the empty " + Values.nameOf(type) + "."
                : ObjectType.refusalOf(type);
        if (refusal == null) {
            return new LinkObject(MockObjects.makeIn(scope, type), shape, matchers);
        }
        if (mocks.stream().noneMatch(Mock::hasOutcome)) {
            throw Failures.badArgument(link.member() + " has no outcome, so the chain has nothing to go on from.  "
                    + refusal + " End the lambda at that link, and give it a result.");
        }
        return null;
    }
}
