package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mockito.MockitoMatcher;
import net.sf.surrogate.internal.mockito.MockitoProbe;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The matchers that one run of a body makes, Mockito's among them, each with the instruction that made it. */
public final class WrittenMatchers {
    /** The matchers of the body that this thread is running; null outside one. */
    private static final ThreadLocal<@Nullable WrittenMatchers> BEING_WRITTEN = new ThreadLocal<>();

    /** Surrogate's own matchers, which the call that is under way has made. */
    private final List<Matcher> own = new ArrayList<>(0);

    private final List<Made> made = new ArrayList<>(0);

    /** Those of Mockito's that are no operand of a link. Mockito keeps them, as the parts of a matcher to come. */
    private final List<Made> parts = new ArrayList<>(0);

    /** A matcher, with its placeholder, and the instruction that gave that. */
    private static final class Made {
        final Operand.Matching matching;
        final AbstractInsnNode maker;
        final boolean isOperand;
        boolean wasPassed;

        Made(Operand.Matching matching, AbstractInsnNode maker, boolean isOperand) {
            this.matching = matching;
            this.maker = maker;
            this.isOperand = isOperand;
        }

        /** Tells whether a method of the user's made it, which may have done anything with the placeholder. */
        boolean isFromHelper() {
            return !(maker instanceof MethodInsnNode call
                    && (call.owner.startsWith("org/mockito/") || call.owner.equals("net/sf/surrogate/core/Args")));
        }
    }

    WrittenMatchers() {}

    /** Notes a matcher for the call that this thread is reading. */
    public static void add(Matcher matcher) {
        WrittenMatchers written = BEING_WRITTEN.get();
        if (written == null) {
            throw Failures.badState("anyValue(..) and valueMatching(..) work only inside the lambda of whenCalled or"
                    + " assertThatCall. Move it there, or use anyOfType(..) or matching(..).");
        }
        written.own.add(matcher);
    }

    /** Collects the matchers that the work makes. It leaves Mockito with none, whatever happens. */
    void during(Runnable work) {
        WrittenMatchers outer = BEING_WRITTEN.get();
        BEING_WRITTEN.set(this);
        try {
            work.run();
        } finally {
            MockitoProbe.takePendingMatchers();
            BEING_WRITTEN.set(outer);
        }
    }

    boolean isEmpty() {
        return made.isEmpty();
    }

    /**
     * Takes the matchers that a call has just made, and tells whether there are any.
     *
     * @param isOperand whether the call's result may be an operand of a link
     */
    boolean takeAfter(AbstractInsnNode maker, @Nullable Object result, boolean isOperand) {
        List<MockitoMatcher> pending = MockitoProbe.takeMatchers();
        int kept = 0;
        while (kept < Math.min(parts.size(), pending.size())
                && pending.get(kept)
                        .isSameAs(
                                Objects.requireNonNull(parts.get(kept).matching.mockitos()))) {
            kept++;
        }
        List<Made> taken = parts.subList(kept, parts.size());
        if (pending.size() > kept) {
            // They have become parts of the new matcher. Any that went without one stay, to be reported.
            made.removeAll(taken);
        }
        taken.clear();
        int before = made.size();
        for (MockitoMatcher theirs : pending.subList(kept, pending.size())) {
            Made matcher = new Made(new Operand.Matching(result, MockitoMatchers.of(theirs), theirs), maker, isOperand);
            made.add(matcher);
            if (!isOperand) {
                parts.add(matcher);
            }
        }
        for (Matcher matcher : own) {
            made.add(new Made(new Operand.Matching(result, matcher, null), maker, isOperand));
        }
        own.clear();
        for (Made part : parts) {
            MockitoProbe.giveBack(Objects.requireNonNull(part.matching.mockitos()));
        }
        return made.size() > before;
    }

    /** Returns the matcher that an operand of the member is, or null if it is none. */
    Operand.@Nullable Matching passedAs(LambdaBody.Source source, @Nullable Object value, String member) {
        for (int i = made.size() - 1; i >= 0; i--) {
            Made candidate = made.get(i);
            if (source.makers().contains(candidate.maker) && source.isOnlyPassed() && isWhole(candidate)) {
                requireUnconverted(candidate.matching, value, member);
                candidate.wasPassed = true;
                return candidate.matching;
            }
        }
        return null;
    }

    /** Tells whether the maker's result stands for the matcher, and is not something that a helper built from it. */
    private static boolean isWhole(Made made) {
        Object result = made.matching.value();
        return !made.isFromHelper()
                || isEmptyValue(result)
                || MocksOff.during(() -> made.matching.matcher().test(result));
    }

    /** Refuses a matcher whose placeholder has been converted to another type, as the arguments will be. */
    private static void requireUnconverted(Operand.Matching matching, @Nullable Object passed, String member) {
        Object placeholder = matching.value();
        if (placeholder != null && passed != null && placeholder.getClass() != passed.getClass()) {
            String wanted = Values.nameOf(Assignment.unboxed(passed.getClass()));
            throw Failures.badArgument("The matcher " + matching.matcher() + " is for the type "
                    + Values.nameOf(Assignment.unboxed(placeholder.getClass())) + ", and " + member + " gets a "
                    + wanted
                    + " there, so it can never match. Write a matcher for that type, such as anyValue(" + wanted
                    + ".class).");
        }
    }

    /**
     * Refuses a link if a matcher is left that no operand is.
     *
     * @param isLast whether no later link can take one
     */
    void requirePassed(String member, boolean isLast) {
        for (Made each : made) {
            if (!each.wasPassed && (isLast || !each.isOperand)) {
                long passed = made.stream().filter(other -> other.wasPassed).count();
                throw Failures.badArgument(describeMade() + ", and passes only " + passed + " to " + member
                        + ". Make each matcher a whole argument of that call.");
            }
        }
    }

    /**
     * Refuses an argument that a method gave as an empty value, beside a matcher that a helper made. The bytecode does
     * not show whose placeholder it is, since helpers may hand one on.
     */
    void requireClear(LambdaBody.Source source, @Nullable Object value, String member) {
        if (made.stream().anyMatch(each -> each.isOperand && each.isFromHelper())
                && source.makers().stream().anyMatch(MethodInsnNode.class::isInstance)
                && isEmptyValue(value)) {
            throw Failures.badArgument(describeMade() + ", and it is unclear which arguments of " + member
                    + " they stand for. Write eq(..) or valueMatching(..) for the others, or compute those before"
                    + " the lambda.");
        }
    }

    private String describeMade() {
        List<Matcher> matchers =
                made.stream().map(each -> each.matching.matcher()).collect(Collectors.toList());
        return "The lambda made " + Values.counted(matchers.size(), "matcher") + ", " + matchers;
    }

    private static boolean isEmptyValue(@Nullable Object value) {
        return value == null
                || (Hierarchy.isJdk(value.getClass())
                        && (value.equals("") || value.equals(EmptyValues.of(value.getClass()))));
    }
}
