package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;

/** The snapshots of one call's arguments, and of the elements of its varargs, which the user wrote as arguments too. */
final class PassedArguments {
    /** The number of elements that one mock's snapshots may hold. */
    static final long ELEMENTS_PER_MOCK = 1_000_000;

    static final PassedArguments NONE = new PassedArguments(Lists.of(), Lists.of());

    private final List<Taken> ofArguments;
    private final List<Taken> ofVarargs;

    private record Taken(int index, Snapshot snapshot) {}

    private PassedArguments(List<Taken> ofArguments, List<Taken> ofVarargs) {
        this.ofArguments = ofArguments;
        this.ofVarargs = ofVarargs;
    }

    /**
     * Takes the snapshots.
     *
     * @param room the number of elements that the mock may still keep, which this lowers
     */
    static PassedArguments of(@Nullable Object[] arguments, boolean varargs, AtomicLong room) {
        List<Taken> ofArguments = take(arguments, room);
        if (varargs && arguments[arguments.length - 1] instanceof Object[] elements) {
            return new PassedArguments(ofArguments, take(elements, room));
        }
        return ofArguments.isEmpty() ? NONE : new PassedArguments(ofArguments, Lists.of());
    }

    private static List<Taken> take(@Nullable Object[] values, AtomicLong room) {
        List<Taken> taken = Lists.of();
        for (int i = 0; i < values.length && room.get() > 0; i++) {
            Snapshot snapshot = Snapshot.of(values[i]);
            if (snapshot != null && room.addAndGet(-snapshot.size()) >= 0) {
                if (taken.isEmpty()) {
                    taken = new ArrayList<>(1);
                }
                taken.add(new Taken(i, snapshot));
            }
        }
        return taken;
    }

    /** Returns the arguments as they were. Each that has not changed is the object itself. */
    @Nullable
    Object[] restore(@Nullable Object[] arguments) {
        if (ofArguments.isEmpty() && ofVarargs.isEmpty()) {
            return arguments;
        }
        @Nullable Object[] passed = restore(arguments, ofArguments);
        int last = passed.length - 1;
        if (!ofVarargs.isEmpty() && passed[last] instanceof Object[] elements) {
            passed[last] = restore(elements, ofVarargs);
        }
        return passed;
    }

    private static @Nullable Object[] restore(@Nullable Object[] values, List<Taken> snapshots) {
        @Nullable Object[] restored = values.clone();
        for (Taken taken : snapshots) {
            restored[taken.index()] = taken.snapshot().asItWas();
        }
        return restored;
    }
}
