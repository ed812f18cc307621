package net.sf.surrogate.internal.scope;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import net.sf.surrogate.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The one owner of what changes and belongs to the whole JVM. Other classes have static fields only for constants, and for
 * what they have worked out about a class.
 */
public final class JvmState {
    public static final LiveMockCounts LIVE_MOCKS = new LiveMockCounts();

    /** Numbers the calls of all mocks. */
    public static final AtomicLong CALL_ORDER = new AtomicLong(1);

    /** How the JVM is woven. The guard package, which lies above this one, knows the type. */
    public static final AtomicReference<@Nullable Object> GUARD = new AtomicReference<>();

    public static final AtomicReference<@Nullable Settings> SETTINGS = new AtomicReference<>();

    static final List<Launch> LAUNCHES = new CopyOnWriteArrayList<>();
    static final List<Scope> RUNNING = new CopyOnWriteArrayList<>();
    static final HandedOver HANDED_OVER = new HandedOver();
    static final ThreadLocal<ThreadState> THREADS = new ThreadState.OfEachThread();

    /** Trace lines that came up while a class was loading. It is its own lock. */
    static final Queue<String> WAITING_LINES = new ArrayDeque<>();

    /** The scope that threads without one of their own see; null while there is none, or tests run side by side. */
    static volatile @Nullable Scope everywhere;

    /** A stale value only costs time. */
    static @Nullable LikelyCaller likelyCaller;

    static volatile boolean tracing;

    private JvmState() {}
}
