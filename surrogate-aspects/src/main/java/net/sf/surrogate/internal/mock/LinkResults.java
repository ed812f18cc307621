package net.sf.surrogate.internal.mock;

import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jvm.WeakKey;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;

/**
 * The objects that one link of a chain has given, which are the receivers of the next link. It knows them by identity,
 * and does not keep them alive.
 */
public final class LinkResults {
    private final MockedMember member;
    private final CallFilter filter;
    private final Set<WeakKey> objects = ConcurrentHashMap.newKeySet();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    /** The calls that gave the objects, if the link or an earlier one has a captor. */
    private final List<RecordedCall> toCapture = new ArrayList<>();

    /** The link's calls from before an assertion began to follow it. */
    private final List<RecordedCall> earlierCalls = new ArrayList<>(0);

    private volatile @Nullable LinkObject made;

    /** Makes the results of the member's calls that pass the filter. There are none yet. */
    public LinkResults(MockedMember member, CallFilter filter) {
        this.member = member;
        this.filter = filter;
    }

    /** Takes in what the mock's calls give from now on. */
    public void follow(Mock mock) {
        mock.addLink(this);
    }

    /** Takes in what the mock's calls have given so far, and what they give from now on. */
    public void followFromStart(Mock mock) {
        follow(mock);
        History history = mock.history();
        history.requireComplete();
        List<RecordedCall> calls = new ArrayList<>(mock.links().earlierCalls());
        calls.addAll(history.kept());
        for (RecordedCall call : calls) {
            mock.runMatchers(call, () -> {
                if (offer(call)) {
                    earlierCalls.add(call);
                }
            });
        }
    }

    /** Has the link give a mock object, in the calls for which no mock has an outcome. */
    public void give(LinkObject object) {
        made = object;
        add(object.object());
    }

    @Nullable
    LinkObject made() {
        return made;
    }

    public void add(Object object) {
        for (Object gone = collected.poll(); gone != null; gone = collected.poll()) {
            objects.remove((WeakKey) gone);
        }
        objects.add(new WeakKey(SpringProxies.targetOf(object), null, collected));
    }

    /** Takes in the result of a call that has ended, if it is one of the link's, and tells whether it is. */
    boolean offer(RecordedCall call) {
        Object result = call.result();
        if (result == null || !describes(call)) {
            return false;
        }
        add(result);
        if (filter.hasCaptor()) {
            synchronized (toCapture) {
                toCapture.add(call);
            }
        }
        return true;
    }

    /** Notes that an assertion on the chain has accounted for the calls that this link and those before it had by then. */
    void cover() {
        earlierCalls.forEach(call -> call.covered = true);
        if (filter.receiver() instanceof LinkResults previous) {
            previous.cover();
        }
    }

    WantedCalls wanted() {
        return new WantedCalls(member, filter);
    }

    boolean describes(RecordedCall call) {
        return filter.accepts(call);
    }

    boolean contains(Object object) {
        return objects.contains(new WeakKey(SpringProxies.targetOf(object), null, null));
    }

    boolean hasCaptor() {
        return filter.hasCaptor();
    }

    /** Shows the link's captors the call that gave a later call its receiver. That is the last such call before it. */
    void captureFor(RecordedCall later) {
        RecordedCall source = null;
        synchronized (toCapture) {
            for (int i = toCapture.size() - 1; i >= 0 && source == null; i--) {
                RecordedCall call = toCapture.get(i);
                if (call.isNotAfter(later) && CallFilter.areOneReceiver(call.result(), later.target())) {
                    source = call;
                }
            }
        }
        if (source != null) {
            filter.capture(source);
        }
    }

    @Override
    public String toString() {
        return "the result of " + member + filter;
    }
}
