package net.sf.surrogate.internal.manual;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.StackFrame;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.scope.Replacement;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;

/**
 * Adds and removes mocks by hand. JUnit 4 meets a rule, and JUnit 5.10 an extension that only a field names, after the
 * test's constructor has run. So what a constructor adds outside any test is remembered, for its test to take.
 */
public final class ManualMocks {
    private static final int REMEMBERED = 100;

    private static final ThreadLocal<Deque<Addition>> IN_CONSTRUCTORS = ThreadLocal.withInitial(ArrayDeque::new);

    /** What one call added. */
    public record Addition(Scope scope, Set<String> constructing, List<LiveMock> mocks, List<Replacement> objects) {}

    private ManualMocks() {}

    public static void add(List<LiveMock> mocks, List<Replacement> objects) {
        Scope scope = CurrentScope.get();
        scope.addAll(mocks, objects);
        if (!scope.isOfRunningTest()) {
            Set<String> constructing = Jdk.RUNNING.stack().stream()
                    .filter(frame -> frame.methodName().equals("<init>"))
                    .map(StackFrame::className)
                    .collect(Collectors.toSet());
            Deque<Addition> additions = IN_CONSTRUCTORS.get();
            if (!constructing.isEmpty()) {
                additions.add(new Addition(scope, constructing, mocks, objects));
            }
            if (additions.size() > REMEMBERED) {
                additions.remove();
            }
        }
    }

    public static void removeAll() {
        remove(live -> !live.isDeclared(), object -> !object.declared());
    }

    public static boolean remove(Mock mock) {
        return remove(live -> live.mock() == mock, object -> false);
    }

    /** Removes a mock object by identity, since its {@code equals} may be anything. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean removeObject(Object removed) {
        return remove(live -> false, object -> object.value().get() == removed);
    }

    private static boolean remove(Predicate<LiveMock> mockGoes, Predicate<Replacement> objectGoes) {
        IN_CONSTRUCTORS
                .get()
                .removeIf(addition -> addition.mocks().stream().anyMatch(mockGoes)
                        || addition.objects().stream().anyMatch(objectGoes));
        return CurrentScope.get().removeIf(mockGoes, objectGoes);
    }

    /** Withdraws what this thread added while it constructed the class, even if a parallel test has replaced it. */
    public static List<Addition> takeFromConstructorOf(Class<?> testClass) {
        List<Addition> taken = new ArrayList<>(0);
        for (Iterator<Addition> rest = IN_CONSTRUCTORS.get().iterator(); rest.hasNext(); ) {
            Addition addition = rest.next();
            if (addition.constructing().contains(testClass.getName())) {
                rest.remove();
                addition.scope().removeIf(addition.mocks()::contains, object -> object.isAmong(addition.objects()));
                if (addition.scope() != Scope.OUTSIDE_TESTS) {
                    addition.mocks().forEach(live -> addition.scope().usage().forget(live.mock()));
                }
                taken.add(addition);
            }
        }
        return taken;
    }

    /** Lets go of what this thread added to scopes that have ended. */
    public static void forgetThoseOfClosedScopes() {
        IN_CONSTRUCTORS.get().removeIf(addition -> addition.scope().isClosed());
    }
}
