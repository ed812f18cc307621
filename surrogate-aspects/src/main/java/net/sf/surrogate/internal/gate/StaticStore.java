package net.sf.surrogate.internal.gate;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.jvm.Monitors;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.InitialiserRuns;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** The static fields of one class for one test. It is initialised at its first use, by the rules that the JVM has for a class. */
public final class StaticStore implements Substitute {
    private static final long POLL_MILLIS = 2;

    private final FreshClass owner;

    /** The fields that are not null. One of a primitive type is missing until it is set. */
    private final Map<String, Object> values = new ConcurrentHashMap<>();

    private volatile boolean ready;
    private @Nullable Thread initialising;
    private @Nullable Throwable failure;

    StaticStore(FreshClass owner) {
        this.owner = owner;
    }

    public @Nullable Object read(Field field) {
        Object value = values.get(field.getName());
        return value != null || !field.getType().isPrimitive() ? value : EmptyValues.of(field.getType());
    }

    public void write(Field field, @Nullable Object value) {
        if (value == null) {
            values.remove(field.getName());
        } else {
            values.put(field.getName(), value);
        }
    }

    /** Runs the initialiser, unless it has run or this thread is in it. Other threads wait for it. */
    void initialise() {
        if (ready || !takeTurn()) {
            return;
        }
        Throwable thrown = null;
        try {
            runInitialiser();
        } catch (Throwable any) {
            thrown = any instanceof Error ? any : new ExceptionInInitializerError(any);
        }
        synchronized (this) {
            failure = thrown;
            ready = thrown == null;
            initialising = null;
            notifyAll();
        }
        if (thrown != null) {
            throw Failures.undeclared(Frames.cleaned(thrown));
        }
    }

    private void runInitialiser() {
        Class<?> superclass = owner.type.getSuperclass();
        if (superclass != null) {
            Classes.initialise(superclass);
        }
        if (StaticInitialiser.allowsCopy(owner.type, owner.isShared(this))) {
            InitialiserRuns.during(owner.type, owner.initialiser);
        }
    }

    /** Waits for another thread that is initialising, and tells whether this one is to do so. */
    private boolean takeTurn() {
        // The JVM would have a static synchronized method wait before it takes the class's monitor, which the
        // initialiser may need.
        Object monitor = Thread.holdsLock(owner.type) ? owner.type : this;
        boolean interrupted = false;
        try {
            while (true) {
                synchronized (this) {
                    if (initialising == null || initialising.equals(Thread.currentThread())) {
                        return claim();
                    }
                }
                interrupted |= !Monitors.pause(monitor, POLL_MILLIS);
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean claim() {
        if (failure != null) {
            throw (Error) Frames.cleaned(new NoClassDefFoundError("Could not initialize class " + owner.type.getName()))
                    .initCause(failure);
        }
        if (ready || initialising != null) {
            return false;
        }
        initialising = Thread.currentThread();
        return true;
    }

    @Override
    public Object subject() {
        return owner;
    }

    @Override
    public Collection<CallKey> keys() {
        return owner.keys;
    }

    @Override
    public String describe(CallKey key) {
        return "A use of the static state of " + Values.nameOf(owner.type);
    }

    @Override
    public @Nullable Substitute anew() {
        return new StaticStore(owner);
    }
}
