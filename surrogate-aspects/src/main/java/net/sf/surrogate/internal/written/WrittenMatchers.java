package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.Origins;
import net.sf.surrogate.internal.call.Writing;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The matchers that a lambda makes while its arguments are evaluated, Mockito's among them, and their positions. */
public final class WrittenMatchers {
    private static final Set<String> MOCKITO_FACTORIES = Set.of(
            "Mockito",
            "BDDMockito",
            "Matchers",
            "ArgumentMatchers",
            "AdditionalMatchers",
            "ArgumentCaptor",
            "hamcrest/MockitoHamcrest");

    /** The matchers of the lambda whose arguments this thread is evaluating; null outside one. */
    private static final ThreadLocal<@Nullable List<Matcher>> BEING_WRITTEN = new ThreadLocal<>();

    /** A place in the call that a matcher's placeholder may have gone to. */
    private record Slot(List<Operand> list, int index, Origins.Origin origin) implements Comparable<Slot> {
        @Override
        public int compareTo(Slot other) {
            return Integer.compare(origin.position(), other.origin.position());
        }
    }

    private WrittenMatchers() {}

    /** Notes a matcher for the call that this thread is reading. */
    public static void add(Matcher matcher) {
        List<Matcher> written = BEING_WRITTEN.get();
        if (written == null) {
            throw Failures.badState("anyValue(..) and valueMatching(..) work only inside the lambda of whenCalled or"
                    + " assertThatCall. Move it there, or use anyOfType(..) or matching(..).");
        }
        written.addAll(MockitoMatchers.take());
        written.add(matcher);
    }

    /** Runs the body, and adds the matchers that it made to the list. It leaves none behind, whatever happens. */
    static CapturedOperands during(LambdaBody body, @Nullable Object[] parameters, List<Matcher> written) {
        List<Matcher> outer = BEING_WRITTEN.get();
        BEING_WRITTEN.set(written);
        boolean wasWriting = Writing.begin();
        try {
            return body.run(parameters);
        } catch (NullPointerException failure) {
            if (MockitoMatchers.take().isEmpty() && written.isEmpty()) {
                throw failure;
            }
            throw Failures.badState(
                    "The lambda met a null, which is what a matcher gives in place of an object. For a primitive write"
                            + " anyInt() and the like, or anyValue(int.class), and pass a matcher straight to the call.",
                    failure);
        } finally {
            Writing.end(wasWriting);
            written.addAll(MockitoMatchers.take());
            BEING_WRITTEN.set(outer);
        }
    }

    /**
     * Puts each matcher in the place of its placeholder. A constant or a variable is none, and the class file shows
     * which operands come from a matcher's own method. Only the result of some other method may be either.
     */
    static void place(List<Matcher> written, List<Operand> operands, List<Origins.Origin> origins, String member) {
        List<Slot> certain = new ArrayList<>();
        List<Slot> possible = new ArrayList<>();
        findPlaces(operands, origins, certain, possible);
        List<Slot> places = certain.size() == written.size() ? certain : possible;
        if (places.size() != written.size()) {
            String made = "The lambda made " + Values.counted(written.size(), "matcher") + ", " + written;
            if (places.size() < written.size()) {
                throw Failures.badArgument(made + ", and passes only " + places.size() + " to " + member
                        + ". Make each matcher a whole argument of that call.");
            }
            throw Failures.badArgument(
                    made + ", and it is unclear which arguments of " + member + " they stand for. Write eq(..) or"
                            + " valueMatching(..) for the others, or compute those before the lambda.");
        }
        Collections.sort(places);
        for (int i = 0; i < places.size(); i++) {
            Slot place = places.get(i);
            place.list()
                    .set(
                            place.index(),
                            new Operand(place.list().get(place.index()).value(), written.get(i), null));
        }
    }

    private static void findPlaces(
            List<Operand> operands, List<Origins.Origin> origins, List<Slot> certain, List<Slot> possible) {
        for (int i = 0; i < origins.size(); i++) {
            Operand operand = operands.get(i);
            Slot place = new Slot(operands, i, origins.get(i));
            boolean fromCall = false;
            boolean fromMatcher = true;
            for (AbstractInsnNode maker : place.origin().makers()) {
                fromCall |= maker instanceof MethodInsnNode;
                fromMatcher &= maker instanceof MethodInsnNode call && makesMatcher(call);
            }
            if (operand.elements() != null) {
                findPlaces(operand.elements(), place.origin().elements(), certain, possible);
            } else if (fromMatcher) {
                certain.add(place);
                possible.add(place);
            } else if (fromCall && isPlaceholder(operand.value())) {
                possible.add(place);
            }
        }
    }

    private static boolean makesMatcher(MethodInsnNode call) {
        String mockito = "org/mockito/";
        if (call.owner.startsWith(mockito)) {
            return MOCKITO_FACTORIES.contains(call.owner.substring(mockito.length()))
                    && !Set.of("mock", "spy", "getValue", "getAllValues").contains(call.name);
        }
        return call.owner.equals("net/sf/surrogate/core/Args") && !call.desc.endsWith("/ArgMatcher;");
    }

    private static boolean isPlaceholder(@Nullable Object value) {
        return value == null
                || (Hierarchy.isJdk(value.getClass())
                        && (value.equals("") || value.equals(EmptyValues.of(value.getClass()))));
    }
}
