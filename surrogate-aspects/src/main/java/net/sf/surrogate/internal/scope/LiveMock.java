package net.sf.surrogate.internal.scope;

import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Standing;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** A mock as a scope holds it. */
public final class LiveMock {
    /** The {@code execute} method of a subclass of {@code MockMethod} that overrides it. */
    public interface OwnExecute {
        @Nullable
        Object execute(@Nullable Object[] args) throws Throwable;
    }

    private final Mock mock;
    private final @Nullable OwnExecute override;
    final boolean declared;
    final boolean onlyInGroup;
    final CallKey key;
    private volatile boolean sparesInitialiser;

    private LiveMock(Mock mock, @Nullable OwnExecute override, boolean declared, boolean onlyInGroup) {
        this.mock = mock;
        this.override = override;
        this.declared = declared;
        this.onlyInGroup = onlyInGroup;
        this.key = CallKey.of(mock.member());
        this.sparesInitialiser = onlyInGroup;
    }

    public static LiveMock byHand(Mock mock, @Nullable OwnExecute override) {
        return new LiveMock(mock, override, false, false);
    }

    /** Makes a declared mock. One that only a group declares stands aside while its type initialises. */
    static LiveMock declared(Mock mock, boolean onlyInGroup) {
        return new LiveMock(mock, null, true, onlyInGroup);
    }

    /** Makes the entry for one call of a mock object's own mock. No scope lists it. */
    public static LiveMock ofObject(Mock mock) {
        return declared(mock, false);
    }

    public Mock mock() {
        return mock;
    }

    public @Nullable OwnExecute override() {
        return override;
    }

    public boolean isDeclared() {
        return declared;
    }

    /**
     * Tells whether a call that has this key may be the mock's. The receiver is null if there is none, or none is
     * known.
     */
    boolean mayTake(CallKey called, @Nullable Object receiver) {
        return key == called
                && (receiver == null || (mock.member().type().isInstance(receiver) && noting(mock.covers(receiver))));
    }

    /**
     * Tells whether running the site on the receiver is a call of the mock. With {@code anyReceiver}, its limits do not
     * count.
     */
    boolean takes(Site site, @Nullable Object receiver, boolean anyReceiver) {
        return key == site.key()
                && site.runs(mock.member(), receiver)
                && (anyReceiver || receiver == null || noting(mock.covers(receiver)))
                && (!mock.sparesOverrides() || noting(site.runsOwnBodyOf(mock.member(), receiver)))
                && !standsAsideAt(site);
    }

    /** Passes on whether a call is within the mock's limits, and tells the mock of one that is not. */
    private boolean noting(boolean withinLimits) {
        if (!withinLimits) {
            mock.notePassedBy();
        }
        return withinLimits;
    }

    /** Tells whether this is the one mock of the member that the test can name. */
    boolean isKnownMockOf(MockedMember member) {
        return mock.member().equals(member) && mock.standing() != Standing.RECORDING;
    }

    private boolean standsAsideAt(Site site) {
        Class<?> type = mock.member().type();
        if (onlyInGroup && InitialiserRuns.includeCopyOf(type)) {
            return true;
        }
        if (!sparesInitialiser) {
            return false;
        }
        boolean initialising = InitialiserRuns.includeThatOf(type);
        // Code of the type that runs outside its initialiser proves that the initialiser is over.
        if (!initialising && (site.kind() == Site.Kind.EXECUTION || Hierarchy.isJdk(type))) {
            sparesInitialiser = false;
        }
        return initialising;
    }
}
