package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.ArgumentList;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.LinkResults;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** Turns a link's receiver and arguments into a filter for the calls that are like it. */
final class LinkFilters {
    private LinkFilters() {}

    /**
     * Returns the link's filter.
     *
     * @param previous the results of the previous link, if they are its receivers
     * @param mocks those whose calls it is to filter
     */
    static CallFilter of(Link link, @Nullable LinkResults previous, List<Mock> mocks) {
        return MocksOff.during(() -> {
            CallFilter filter = new CallFilter(null, argumentsOf(link));
            Object receiver = previous != null ? previous : receiverOf(link, mocks);
            return receiver == null ? filter : filter.on(link.member(), receiver);
        });
    }

    /** Returns the receiver as {@code on} takes it, or null where every receiver of the mocks will do. */
    private static @Nullable Object receiverOf(Link link, List<Mock> mocks) {
        if (!(link.receiver() instanceof Operand.Matching matching)) {
            return link.knownReceiver();
        }
        Class<?> type = link.member().type();
        Matcher matcher = matching.matcher();
        boolean needsType = mocks.stream()
                .anyMatch(mock -> !type.isAssignableFrom(mock.member().type()));
        if (matcher.acceptsAnything()) {
            return needsType ? Matcher.instanceOf(type) : null;
        }
        if (!needsType) {
            return matcher;
        }
        return matcher.with(
                matcher.type(),
                receiver -> type.isInstance(receiver) && matcher.test(receiver),
                Collections::singletonList);
    }

    private static ArgumentList argumentsOf(Link link) {
        MockedMember member = link.member();
        List<Operand> arguments = new ArrayList<>(link.arguments());
        int last = arguments.size() - 1;
        boolean spread = false;
        if (member.executable().isVarArgs()) {
            Operand varargs = arguments.get(last);
            Operand alone =
                    varargs instanceof Operand.Spread array && array.elements().size() == 1
                            ? array.elements().get(0)
                            : varargs;
            if (alone instanceof Operand.Matching matching && matching.mockitos() != null) {
                Class<?>[] types = member.executable().getParameterTypes();
                Matcher ofArray = MockitoMatchers.ofVarargs(
                        matching.mockitos(), types[types.length - 1], varargs instanceof Operand.Matching);
                arguments.set(last, new Operand.Matching(null, ofArray, null));
            } else if (varargs instanceof Operand.Spread array) {
                arguments.remove(last);
                arguments.addAll(array.elements());
                spread = true;
            }
        }
        @Nullable Object[] written = new Object[arguments.size()];
        for (int i = 0; i < written.length; i++) {
            written[i] = asGiven(arguments.get(i), member);
        }
        return new ArgumentList(member, written, spread);
    }

    /** Returns an argument as {@code given} takes it. */
    private static @Nullable Object asGiven(Operand argument, MockedMember member) {
        if (argument instanceof Operand.Matching matching) {
            return matching.matcher();
        }
        if (argument.hasMatcher()) {
            throw Failures.badArgument("The lambda puts a matcher into an array that it passes to " + member
                    + ". Make each matcher a whole argument of that call.");
        }
        return argument.value();
    }
}
