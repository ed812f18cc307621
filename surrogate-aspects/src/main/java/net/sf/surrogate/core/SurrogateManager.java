package net.sf.surrogate.core;

import net.sf.surrogate.internal.call.OwnAdvice;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.manual.ManualMocks;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.scope.Replacement;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.trace.Trace;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * Registers mocks by hand. Under the JUnit extension it acts on the current test's mocks, and anywhere else on one set
 * for the whole JVM, which no such test sees.
 */
public class SurrogateManager {
    private static final SurrogateManager INSTANCE = createInstance();

    /** What runs in place of the real code at a join point. */
    public interface MockExecutor {
        /**
         * Runs the mock.
         *
         * @param args the join point's arguments
         * @return the result for the join point
         * @throws Throwable what the mock throws
         */
        @Nullable
        Object execute(@Nullable Object[] args) throws Throwable;
    }

    /** Makes a manager. Every manager acts on the same mocks. */
    protected SurrogateManager() {}

    /**
     * Returns the manager.
     *
     * @return the same object every time
     */
    public static SurrogateManager getInstance() {
        return INSTANCE;
    }

    /**
     * Makes the object that {@link #getInstance} returns.
     *
     * @return a new manager
     */
    protected static SurrogateManager createInstance() {
        return new SurrogateManager();
    }

    /** Removes every mock that was added by hand. Annotated mocks stay, and no mock is excused from verification. */
    public void reset() {
        refreshTrace();
        ManualMocks.removeAll();
    }

    /**
     * Adds an object that is returned at every join point of a hand-written pointcut whose return type or constructed
     * class it is an instance of. Of several objects that fit, the first one added wins.
     *
     * @param <T> the object's type
     * @param o the object
     * @return the object
     * @throws IllegalStateException if the project has no hand-written pointcut
     */
    public <T> T addMock(T o) {
        Failures.required(o, "a mock object");
        Guard.requirePointcut(o.getClass());
        refreshTrace();
        ManualMocks.add(Lists.of(), Lists.of(Replacement.byHand(o)));
        return o;
    }

    /**
     * Makes a mock take effect, in place of any that was added by hand for the same member.
     *
     * @param m the mock
     * @return the mock
     * @throws IllegalStateException if it cannot take effect, or the member has an annotated mock
     */
    public MockMethod addMockMethod(MockMethod m) {
        Mock mock = Failures.required(m, "a MockMethod").mock;
        Guard.requireWoven(mock.member());
        refreshTrace();
        LiveMock.OwnExecute override = overridesExecute(m) ? m::execute : null;
        ManualMocks.add(Lists.of(LiveMock.byHand(mock, override)), Lists.of());
        return m;
    }

    /**
     * Removes a mock object.
     *
     * @param o the object, compared by identity
     * @return the object, or null if it was not registered
     */
    public @Nullable Object removeMock(@Nullable Object o) {
        refreshTrace();
        return o != null && ManualMocks.removeObject(o) ? o : null;
    }

    /**
     * Removes a mock, so that its member is real again. The extension still verifies it.
     *
     * @param m the mock
     * @return the mock, or null if it was not registered
     */
    public @Nullable MockMethod removeMockMethod(@Nullable MockMethod m) {
        refreshTrace();
        return m != null && ManualMocks.remove(m.mock) ? m : null;
    }

    /**
     * Finds what should run at a join point, for a user's own advice: the member's {@link MockMethod}, or else a mock
     * object that fits.
     *
     * @param p the advice's {@code thisJoinPoint}
     * @return the executor, or null if nothing is mocked there
     * @throws IllegalArgumentException if the join point is no method or constructor
     * @throws NoSuchMethodException never; classic advice catches it
     */
    public @Nullable MockExecutor getMockExecutor(JoinPoint p) throws IllegalArgumentException, NoSuchMethodException {
        MockMethod method = getMockMethod(p);
        if (method != null) {
            Trace.line(p, method.mock);
            return method;
        }
        Object object = getReturnedClassMock(p);
        Trace.line(p, object);
        return object == null ? null : args -> object;
    }

    /**
     * Finds the mock of a join point's member.
     *
     * @param p the join point
     * @return the mock, or null
     * @throws IllegalArgumentException if the join point is no method or constructor
     * @throws NoSuchMethodException never; classic subclasses declare it
     */
    protected @Nullable MockMethod getMockMethod(JoinPoint p) throws IllegalArgumentException, NoSuchMethodException {
        Mock mock = OwnAdvice.mockAt(p);
        return mock == null ? null : (MockMethod) mock.facade();
    }

    /**
     * Finds the first mock object that fits a join point's return type or constructed class.
     *
     * @param p the join point
     * @return the object, or null
     * @throws IllegalArgumentException if the join point is no method or constructor
     */
    protected @Nullable Object getReturnedClassMock(JoinPoint p) throws IllegalArgumentException {
        return OwnAdvice.objectAt(p);
    }

    /**
     * Switches the trace on or off, as the settings now say. A classic test may set the system property at any time.
     */
    private static void refreshTrace() {
        Trace.switchTo(Settings.current().debug());
    }

    private static boolean overridesExecute(MockMethod mock) {
        return mock.getClass() != MockMethod.class
                && Hierarchy.named(mock.getClass(), "execute").stream()
                        .anyMatch(method -> method.getDeclaringClass() != MockMethod.class);
    }
}
