package net.sf.surrogate.internal.written;

import java.util.List;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.CallSelection;
import net.sf.surrogate.internal.mock.LinkResults;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;

/** Finds the calls that {@code assertThatCall} is about. */
public final class WrittenSelection {
    private static final String RECORD_THEM =
            "Before the code runs, write the same lambda in whenCalled(..).willCallReal()";

    private WrittenSelection() {}

    /** Selects the calls of this thread's test that a lambda describes. Refuses if they cannot have been recorded. */
    public static CallSelection of(Object lambda) {
        Scope scope = CurrentScope.get();
        LinkValues values = new LinkValues(scope, true);
        Link last = CallReader.read(lambda, values);
        Chain chain = new Chain(
                lambda,
                values,
                last,
                link -> isRecorded(link, scope) ? null : "were not recorded. " + RECORD_THEM + ".");
        chain.requireReachable();
        OverlappingMocks overlapping = new OverlappingMocks(last, chain.hasEarlierLinks(), scope);
        List<LinkResults> results = chain.results(link -> mocksOf(link, scope).withThoseOfObjects());
        CallSelection selection = overlapping.select(chain.filter(results, overlapping.withThoseOfObjects()));
        if (selection == null) {
            String limit = overlapping.known() == null ? "" : " for this receiver";
            boolean hasObjects =
                    overlapping.withThoseOfObjects().size() > overlapping.all().size();
            throw Failures.badState(
                    "This test has no mock of " + last.member() + limit + ", so its calls were not recorded. "
                            + (hasObjects
                                    ? "For the calls on a mock object, name that object in the lambda. For real ones: "
                                    : "")
                            + RECORD_THEM + ", or declare the member with @MockMethodOf.");
        }
        for (int i = 0; i < results.size(); i++) {
            mocksOf(chain.earlierLinks().get(i), scope).withThoseOfObjects().forEach(results.get(i)::followFromStart);
        }
        return selection;
    }

    private static boolean isRecorded(Link link, Scope scope) {
        Object receiver = link.knownReceiver();
        if (link.isAnsweredByMockito() || (receiver != null && CallFilter.isHiddenByProxy(link.member(), receiver))) {
            return false;
        }
        CallSelection calls = mocksOf(link, scope).select(CallFilter.ALL);
        return calls != null && calls.sawAllReceivers();
    }

    private static OverlappingMocks mocksOf(Link link, Scope scope) {
        return new OverlappingMocks(link, link.previous() != null, scope);
    }
}
