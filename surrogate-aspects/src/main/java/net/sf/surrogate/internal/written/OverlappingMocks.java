package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.CallSelection;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Standing;
import net.sf.surrogate.internal.scope.ObjectMocks;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** The live mocks that may take a call that a link describes: those of its member, in a supertype or a subtype. */
final class OverlappingMocks {
    private final MockedMember member;
    private final Site site;

    /** The link's only receiver, or null if it may have others or has none. */
    private final @Nullable Object onlyReceiver;

    private final @Nullable Object knownReceiver;

    /** The mocks, with one of a subtype before one of its supertype. */
    private final List<Mock> all = new ArrayList<>();

    private final Scope scope;
    private final @Nullable Link previous;

    /**
     * Finds the mocks.
     *
     * @param followsPrevious whether the link's receivers are all that the previous link gives
     */
    OverlappingMocks(Link link, boolean followsPrevious, Scope scope) {
        member = link.member();
        site = Site.ofCall(member);
        knownReceiver = link.knownReceiver();
        onlyReceiver = followsPrevious ? null : knownReceiver;
        this.scope = scope;
        previous = followsPrevious ? link.previous() : null;
        addMockOf(onlyReceiver, all);
        for (Mock mock : scope.mocks()) {
            if (overlaps(mock)) {
                all.add(mock);
            }
        }
    }

    /** Adds the receiver's own mock of the member, if it is a mock object that records such calls. */
    private void addMockOf(@Nullable Object receiver, List<Mock> mocks) {
        ObjectMocks object = ObjectMocks.of(receiver);
        MockedMember own = object == null ? null : object.memberAt(site, Objects.requireNonNull(receiver));
        if (object != null
                && own != null
                && (!ObjectType.isOfEveryObject(own.executable()) || object.takerOf(own, scope, false) != null)) {
            mocks.add(object.mockOf(own, scope));
        }
    }

    private boolean overlaps(Mock mock) {
        if (onlyReceiver != null || !member.hasReceiver()) {
            return takes(mock, onlyReceiver);
        }
        Class<?> theirs = mock.member().type();
        if (isForAllOfType(mock)) {
            return site.mayRun(mock.member(), member.type());
        }
        boolean mayShareObjects =
                member.type().isAssignableFrom(theirs) || member.type().isInterface() || theirs.isInterface();
        return mayShareObjects && site.mayRun(mock.member(), theirs);
    }

    private boolean takes(Mock mock, @Nullable Object receiver) {
        return site.runs(mock.member(), receiver)
                && (!mock.sparesOverrides() || site.runsOwnBodyOf(mock.member(), receiver));
    }

    private boolean isForAllOfType(Mock mock) {
        return mock.member().type().isAssignableFrom(member.type());
    }

    /** Tells whether the mock's type includes all the link's receivers. */
    private boolean isWideEnough(Mock mock) {
        return onlyReceiver != null || isForAllOfType(mock);
    }

    /** Returns the mock that the test knows for these calls, or null if it has none. */
    @Nullable
    Mock known() {
        for (Mock mock : all) {
            if (mock.standing() != Standing.RECORDING && isWideEnough(mock)) {
                return mock;
            }
        }
        return null;
    }

    /**
     * Tells whether the known mock would get every call that the link describes. Its own limits hold for a call that is
     * written for any receiver, since the test has set them for just that mock.
     */
    boolean reachesAllIn(Mock known, boolean forAnyReceiver) {
        if (known.standing().onlyWatches() || !member.hasReceiver()) {
            return true;
        }
        if (onlyReceiver != null) {
            return !known.isKeptFrom(onlyReceiver);
        }
        boolean isHidden = all.subList(0, all.indexOf(known)).stream()
                .anyMatch(nearer -> !nearer.standing().onlyWatches());
        return !isHidden && (forAnyReceiver || !(known.sparesOverrides() || known.isKeptFrom(null)));
    }

    /** Returns the mocks, with the one that the test knows first. */
    List<Mock> all() {
        Mock first = known();
        List<Mock> ordered = new ArrayList<>(all);
        if (first != null) {
            ordered.remove(first);
            ordered.add(0, first);
        }
        return ordered;
    }

    /** Returns the mocks as {@link #all} does, and then those of each mock object that may be a receiver. */
    List<Mock> withThoseOfObjects() {
        List<Mock> mocks = all();
        if (onlyReceiver == null && member.hasReceiver()) {
            scope.mockObjects().instancesOf(member.type()).forEach(object -> addMockOf(object, mocks));
        }
        return mocks;
    }

    /** Selects the calls that pass the filter. Returns null if the mocks cannot have recorded them. */
    @Nullable
    CallSelection select(CallFilter filter) {
        List<Mock> mocks = withThoseOfObjects();
        if (mocks.isEmpty()) {
            return null;
        }
        Object receiver = knownReceiver;
        if (!member.hasReceiver()
                || (receiver != null && records(receiver))
                || (mocks.size() > all.size() && previousGaveOnlyMockObjects())) {
            return new CallSelection(mocks, filter, Lists.of());
        }
        List<Mock> forAll = all.stream().filter(this::isForAllOfType).collect(Collectors.toList());
        return onlyReceiver != null || forAll.isEmpty() ? null : new CallSelection(mocks, filter, forAll);
    }

    private boolean records(Object receiver) {
        List<Mock> own = new ArrayList<>();
        addMockOf(receiver, own);
        return !own.isEmpty() || all.stream().anyMatch(mock -> takes(mock, receiver) && mock.covers(receiver));
    }

    /** Tells whether the link's receivers all record their own calls. */
    private boolean previousGaveOnlyMockObjects() {
        Link link = previous;
        return link != null
                && new OverlappingMocks(link, link.previous() != null, scope)
                        .withThoseOfObjects().stream()
                                .flatMap(mock -> mock.history().kept().stream())
                                .allMatch(call -> call.result() == null || ObjectMocks.of(call.result()) != null);
    }
}
