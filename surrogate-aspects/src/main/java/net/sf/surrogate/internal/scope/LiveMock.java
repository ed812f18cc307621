package net.sf.surrogate.internal.scope;

import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mock.Front;
import net.sf.surrogate.internal.mock.Fronts;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.site.Demand;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** A mock as a scope holds it. */
public final class LiveMock {
    /** A subclass of {@code MockMethod} that has its own {@code execute}. */
    public interface OwnExecute {
        @Nullable
        Object execute(@Nullable Object[] args) throws Throwable;
    }

    private final Front<Mock> front;
    private final Mock mock;
    private final @Nullable OwnExecute override;
    final boolean annotated;
    final Demand demand;
    private volatile boolean sparesInitialiser;

    private LiveMock(Front<Mock> front, @Nullable OwnExecute override, boolean annotated, boolean sparesInitialiser) {
        this.front = front;
        this.mock = Fronts.modelOf(front);
        this.override = override;
        this.annotated = annotated;
        this.demand = Demand.of(mock.member());
        this.sparesInitialiser = sparesInitialiser;
    }

    public static LiveMock byHand(Front<Mock> front, @Nullable OwnExecute override) {
        return new LiveMock(front, override, false, false);
    }

    /** A mock that only a group declares stands aside while its type initialises. */
    public static LiveMock annotated(Front<Mock> front, boolean onlyInGroup) {
        return new LiveMock(front, null, true, onlyInGroup);
    }

    public Front<Mock> front() {
        return front;
    }

    public Mock mock() {
        return mock;
    }

    public @Nullable OwnExecute override() {
        return override;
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
