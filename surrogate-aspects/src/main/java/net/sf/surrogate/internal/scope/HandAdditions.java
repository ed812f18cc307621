package net.sf.surrogate.internal.scope;

import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.mock.Mock;

/**
 * Adds and removes mocks by hand. JUnit 5.10 meets an extension that only a field names after the test's constructor has run, so what
 * a constructor adds outside any test is remembered, for the extension to claim.
 */
public final class HandAdditions {
    private static final int REMEMBERED = 100;

    record Addition(Set<String> constructing, List<LiveMock> mocks, List<MockObject> objects) {}

    private HandAdditions() {}

    public static void add(List<LiveMock> mocks, List<MockObject> objects) {
        Scope scope = ScopeHolder.current();
        scope.addAll(mocks, objects);
        if (scope == ScopeHolder.OUTSIDE_TESTS) {
            Set<String> constructing = StackWalker.getInstance()
                    .walk(frames -> frames.filter(frame -> frame.getMethodName().equals("<init>"))
                            .map(StackWalker.StackFrame::getClassName)
                            .collect(Collectors.toSet()));
            Deque<Addition> additions = ScopeHolder.thread().additionsInConstructors;
            if (!constructing.isEmpty()) {
                additions.add(new Addition(constructing, mocks, objects));
            }
            if (additions.size() > REMEMBERED) {
                additions.remove();
            }
        }
    }

    public static void removeAll() {
        remove(live -> !live.annotated, object -> !object.annotated());
    }

    public static boolean remove(Mock mock) {
        return remove(live -> live.mock() == mock, object -> false);
    }

    /** Removes by identity, since a mock object's {@code equals} may be anything. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean removeObject(Object removed) {
        return remove(live -> false, object -> object.value().get() == removed);
    }

    private static boolean remove(Predicate<LiveMock> mockGoes, Predicate<MockObject> objectGoes) {
        ScopeHolder.thread()
                .additionsInConstructors
                .removeIf(addition -> addition.mocks().stream().anyMatch(mockGoes)
                        || addition.objects().stream().anyMatch(objectGoes));
        return ScopeHolder.current().removeIf(mockGoes, objectGoes);
    }

    /** Moves what this thread added while it constructed the class into the scope, even if a parallel test has replaced it. */
    public static void claim(Class<?> testClass, Scope scope) {
        for (Iterator<Addition> rest =
                        ScopeHolder.thread().additionsInConstructors.iterator();
                rest.hasNext(); ) {
            Addition addition = rest.next();
            if (addition.constructing().contains(testClass.getName())) {
                rest.remove();
                ScopeHolder.OUTSIDE_TESTS.removeIf(addition.mocks()::contains, addition.objects()::contains);
                scope.addAll(addition.mocks(), addition.objects());
            }
        }
    }
}
