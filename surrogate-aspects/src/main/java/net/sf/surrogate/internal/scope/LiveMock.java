package net.sf.surrogate.internal.scope;

import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mock.Facade;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Models;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** A mock as a scope holds it. */
public final class LiveMock {
    /** A subclass of {@code MockMethod} that has its own {@code execute}. */
    public interface OwnExecute {
        @Nullable
        Object execute(@Nullable Object[] args) throws Throwable;
    }

    private final Facade<Mock> facade;
    private final Mock mock;
    private final @Nullable OwnExecute override;
    final boolean declared;
    final boolean onlyInGroup;
    final CallKey key;
    private volatile boolean sparesInitialiser;

    private LiveMock(Facade<Mock> facade, @Nullable OwnExecute override, boolean declared, boolean onlyInGroup) {
        this.facade = facade;
        this.mock = Models.of(facade);
        this.override = override;
        this.declared = declared;
        this.onlyInGroup = onlyInGroup;
        this.key = CallKey.of(mock.member());
        this.sparesInitialiser = onlyInGroup;
    }

    public static LiveMock byHand(Facade<Mock> facade, @Nullable OwnExecute override) {
        return new LiveMock(facade, override, false, false);
    }

    /** A mock that only a group declares stands aside while its type initialises. */
    static LiveMock declared(Facade<Mock> facade, boolean onlyInGroup) {
        return new LiveMock(facade, null, true, onlyInGroup);
    }

    public Facade<Mock> facade() {
        return facade;
    }

    public Mock mock() {
        return mock;
    }

    public @Nullable OwnExecute override() {
        return override;
    }

    /** Mocks are off inside a matcher for receivers. */
    boolean covers(Object receiver) {
        return !mock.isLimited() || ScopeHolder.unmocked(() -> mock.covers(receiver));
    }

    boolean standsAsideAt(Site site) {
        if (!sparesInitialiser) {
            return false;
        }
        Class<?> type = mock.member().type();
        boolean initialising = !Hierarchy.isJdk(type)
                && StackWalker.getInstance()
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().equals(type.getName())
                                        && frame.getMethodName().equals("<clinit>")));
        // Code of the type that runs outside its initialiser proves that the initialiser is over.
        if (!initialising && (site.kind() == Site.Kind.EXECUTION || Hierarchy.isJdk(type))) {
            sparesInitialiser = false;
        }
        return initialising;
    }
}
