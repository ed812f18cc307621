package net.sf.surrogate.internal.scope;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mock.Mock;
import org.jspecify.annotations.Nullable;

/** What Surrogate knows of one thread. Callers restore the fields by assignment, which a full stack cannot stop. */
public final class ThreadState {
    /** Whether mocks are off, as they are inside matchers and the rendering of messages. */
    public boolean unmocked;

    public @Nullable Activation activation;

    /** The body gate that stays closed once, because its stand-in is calling the real body; 0 for none. */
    public int passingGate;

    /** The class whose constructor a skipped one is calling, and which is therefore skipped too. */
    public @Nullable Class<?> skippedSuperclass;

    /** The mock for which a stub's value is being computed, and the scope in which that began. */
    public @Nullable Mock beingStubbed;

    public @Nullable Scope stubbedIn;

    /** The matchers of the lambda whose arguments are being evaluated; null outside one. */
    public @Nullable List<Matcher> writtenMatchers;

    @Nullable
    Binding binding;

    /** The launch that this thread runs, or that it was created in. */
    @Nullable
    Launch launch;

    /** Worked out when the thread first takes from a queue. */
    ThreadOrigin.@Nullable Role role;

    final Deque<HandAdditions.Addition> additionsInConstructors = new ArrayDeque<>(0);

    /** A thread that a test starts works for that test. */
    static final class OfEachThread extends InheritableThreadLocal<ThreadState> {
        @Override
        protected ThreadState initialValue() {
            return new ThreadState();
        }

        @Override
        protected ThreadState childValue(ThreadState parent) {
            ThreadState child = new ThreadState();
            child.launch = parent.launch;
            Scope scope = ScopeHolder.carriedBy(parent);
            if (scope != null && ThreadOrigin.isOwnThread()) {
                child.binding = new Binding(Binding.Reason.STARTED, scope, 0, null, null);
            }
            return child;
        }
    }
}
