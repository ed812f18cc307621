package net.sf.surrogate.internal.site;

import java.lang.reflect.Executable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;

/**
 * Counts the live mocks of all tests, by member, so that a woven site can tell in two reads that nobody wants it. The
 * keys are text, and so pin no class.
 */
public final class LiveMockCount {
    private static final AtomicInteger TOTAL = new AtomicInteger();
    private static final Map<String, LiveMockCount> BY_KEY = new ConcurrentHashMap<>();

    /** For what may apply at any site: the trace, and mock objects at a hand-written pointcut. */
    public static final LiveMockCount EVERYWHERE = new LiveMockCount();

    private volatile int mocks;

    private LiveMockCount() {}

    public static boolean isAny() {
        return TOTAL.get() != 0;
    }

    public static LiveMockCount of(MockedMember member) {
        Executable executable = member.executable();
        return member.isConstructor()
                ? ofConstructors(member.type())
                : ofMethod(member.hasReceiver() ? null : member.type(), member.name(), executable.getParameterCount());
    }

    public static LiveMockCount ofConstructors(Class<?> type) {
        return named(type.getName());
    }

    /** An instance method has no owner here, because an override in any class may be the one that runs. */
    static LiveMockCount ofMethod(@Nullable Class<?> staticOwner, String name, int parameters) {
        return named((staticOwner == null ? "" : staticOwner.getName()) + "/" + name + "/" + parameters);
    }

    private static LiveMockCount named(String key) {
        LiveMockCount known = BY_KEY.get(key);
        return known != null ? known : BY_KEY.computeIfAbsent(key, absent -> new LiveMockCount());
    }

    public boolean exists() {
        return mocks != 0;
    }

    public synchronized void add(int change) {
        mocks += change;
        TOTAL.addAndGet(change);
    }

    public static void addToAll(List<LiveMockCount> counts, int change) {
        for (LiveMockCount count : counts) {
            count.add(change);
        }
    }
}
