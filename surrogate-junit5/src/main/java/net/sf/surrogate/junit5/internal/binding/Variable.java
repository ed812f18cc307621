package net.sf.surrogate.junit5.internal.binding;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.function.Supplier;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * An annotated field or parameter, and the members that it names.
 *
 * @param label such as "@MockMethodOf field ClockTest.clock"; it starts every message about this variable
 */
public record Variable(String label, Request request, List<MockedMember> members) {

    /** Null for an element that is not Surrogate's. */
    static @Nullable Variable of(
            AnnotatedElement element, String place, Class<?> type, Class<?> testClass, Vocabulary vocabulary) {
        Request request = naming("The " + place, () -> vocabulary.requestOn(element));
        if (request == null) {
            return null;
        }
        String label = request.annotation() + " " + place;
        return new Variable(label, request, naming(label, () -> request.resolve(type, testClass)));
    }

    public static @Nullable Variable of(Parameter parameter, Vocabulary vocabulary) {
        Executable method = parameter.getDeclaringExecutable();
        int index = List.of(method.getParameters()).indexOf(parameter);
        Class<?> owner = method.getDeclaringClass();
        String place = "parameter " + (parameter.isNamePresent() ? parameter.getName() : index + 1) + " of "
                + Values.nameOf(owner) + (method instanceof Method ? "." + method.getName() : "'s constructor");
        return of(parameter, place, parameter.getType(), owner, vocabulary);
    }

    /** Puts the label in front of the message of any misuse. */
    static <T extends @Nullable Object> T naming(String label, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException misuse) {
            throw Failures.badArgument(label + ": " + misuse.getMessage());
        } catch (IllegalStateException misuse) {
            throw Failures.badState(label + ": " + misuse.getMessage(), misuse.getCause());
        } catch (TypeNotPresentException | LinkageError missing) {
            throw Failures.badState(
                    label + ": a class that it needs cannot be loaded (" + missing + "). Put it on the class path.",
                    missing);
        }
    }

    /** At a hand-written pointcut a mock object also follows the classic rule, so it need not reach every member. */
    public void requireWoven() {
        Guard guard = Weaving.guard();
        boolean anyWillDo = request instanceof Request.StandIn && guard.hasPointcut();
        if (anyWillDo && (members.isEmpty() || members.stream().anyMatch(member -> guard.obstacleTo(member) == null))) {
            return;
        }
        naming(label, () -> {
            members.forEach(guard::requireWoven);
            return this;
        });
    }
}
