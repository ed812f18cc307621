package net.sf.surrogate.junit5.internal.jupiter;

import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.junit5.internal.lifecycle.Life;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A class or test that Jupiter runs, and its life. It lies in its context's store, which JUnit closes whichever
 * callbacks were skipped. JUnit before 5.13 closes only a {@code CloseableResource}, and later versions warn unless
 * that is also {@code AutoCloseable}.
 *
 * @param <L> the kind of life
 */
abstract class JupiterNode<L extends Life> implements ExtensionContext.Store.CloseableResource, AutoCloseable {
    static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(JupiterNode.class);

    final PlatformLaunch launch;

    /** The node's context. It is null while only the launcher's listener has met the class. */
    volatile @Nullable ExtensionContext context;

    private @Nullable L life;

    /** Why the life could not be opened. What a listener or a condition throws would not reach the user as it is. */
    private @Nullable Throwable failure;

    private boolean started;
    private boolean closed;

    JupiterNode(PlatformLaunch launch) {
        this.launch = launch;
    }

    /**
     * Returns the context's own node. It is made on first need, since an extension that only a method names misses its
     * class's start.
     */
    static JupiterNode<?> ownOrNew(ExtensionContext context) {
        JupiterNode<?> running = ownOf(context);
        if (running != null) {
            return running;
        }
        JupiterClass around = JupiterClass.around(context);
        if (!context.getTestMethod().isPresent()) {
            return around;
        }
        if (PlatformLaunch.isOfKind(context.getUniqueId(), "test-template")) {
            return JupiterClass.of(context);
        }
        running = new JupiterTest(around, context);
        running.attachTo(context);
        return running;
    }

    /** Returns the context's own node, or else that of the nearest context above it, or null if there is none. */
    static @Nullable JupiterNode<?> nearest(ExtensionContext context) {
        return context.getStore(NAMESPACE).get(JupiterNode.class, JupiterNode.class);
    }

    static @Nullable JupiterNode<?> ownOf(ExtensionContext context) {
        JupiterNode<?> nearest = nearest(context);
        return nearest != null && nearest.isOf(context) ? nearest : null;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isOf(ExtensionContext other) {
        return context == other;
    }

    void attachTo(ExtensionContext own) {
        context = own;
        own.getStore(NAMESPACE).put(JupiterNode.class, this);
    }

    /** Returns a life that has nothing live yet. */
    abstract L open();

    /** Makes the life's mocks live. */
    abstract void bind(L opened);

    /**
     * Leaves the start to the launcher's listener, or starts now if there is none. A later condition may still skip the
     * node, and must not see its mocks. Only a listener hears that none did.
     */
    void prepareToStart() {
        if (launch.isListenedTo()) {
            launch.aboutToStart.put(Thread.currentThread(), this);
        } else {
            start();
        }
    }

    /** Makes the life live on this thread. Never throws. */
    void start() {
        ensureOpen(true);
    }

    /**
     * Starts the life, and throws what kept it from opening. It is for a callback, which shows that the node is not
     * skipped, and may throw.
     */
    synchronized void confirmStart() {
        started = true;
        start();
        life();
    }

    private synchronized void ensureOpen(boolean enter) {
        if (closed || failure != null) {
            return;
        }
        L opened = life;
        try {
            if (opened == null) {
                opened = open();
                life = opened;
                if (enter) {
                    opened.enter();
                }
                bind(opened);
            } else if (enter) {
                opened.enter();
            }
        } catch (RuntimeException | Error refusal) {
            failure = refusal;
            life = null;
            if (opened != null) {
                opened.close();
            }
        }
    }

    /** Returns the life, which it opens if need be. Throws what kept it from opening. */
    synchronized L life() {
        ensureOpen(false);
        if (life != null) {
            return life;
        }
        if (failure != null) {
            throw Failures.undeclared(failure);
        }
        throw Failures.badState("The test or class has ended.");
    }

    synchronized @Nullable L lifeIfOpen() {
        return life;
    }

    Life lifeForParameters() {
        confirmStart();
        return life();
    }

    void verifyIfMisused() {
        L opened = lifeIfOpen();
        if (opened != null) {
            opened.verifyIfMisused(ownFailure());
        }
    }

    private @Nullable Throwable ownFailure() {
        ExtensionContext own = context;
        return own == null ? null : own.getExecutionException().orElse(null);
    }

    /** Tells whether the life is to be verified even though no callback of ours has shown that it started. */
    boolean hasNoCallbacks() {
        return false;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public synchronized void close() {
        closed = true;
        Throwable own = ownFailure();
        if (own != null && failure != null && !started && own != failure && own.getCause() != failure) {
            // An earlier extension failed first, perhaps because it met the real code.
            own.addSuppressed(failure);
        }
        try (Life ending = life) {
            life = null;
            if (ending != null && (started || own != null || hasNoCallbacks())) {
                ending.verify(own);
            }
        }
    }
}
