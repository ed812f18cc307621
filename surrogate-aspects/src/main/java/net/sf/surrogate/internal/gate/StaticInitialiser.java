package net.sf.surrogate.internal.gate;

import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;

/** Keeps track of whether a class's static initialiser is to be skipped, and whether it has run. */
public final class StaticInitialiser {
    private static final ClassValue<StaticInitialiser> OF_CLASS = new ClassValue<>() {
        @Override
        protected StaticInitialiser computeValue(Class<?> type) {
            return new StaticInitialiser();
        }
    };

    private int suppressors;
    private boolean ran;

    /** Whether that was the real initialiser, and no copy. */
    private boolean ranInJvm;

    private String trigger = "";

    /** Set while it is unknown whether the initialiser ran before it had its gate. */
    private boolean unknown;

    private StaticInitialiser() {}

    /** Tells whether the initialiser is to be skipped, and notes its trigger. A woven initialiser asks this first. */
    static boolean isSkipped(Class<?> type, boolean isReplaced) {
        StaticInitialiser state = OF_CLASS.get(type);
        synchronized (state) {
            state.unknown = false;
            state.ran = state.suppressors == 0 && !isReplaced;
            state.ranInJvm = state.ran;
            state.trigger = Place.above(1).line("triggered");
            return !state.ran;
        }
    }

    /** Tells whether a copy of the initialiser may run. The one that all tests share counts as the real one. */
    static boolean allowsCopy(Class<?> type, boolean isShared) {
        StaticInitialiser state = OF_CLASS.get(type);
        synchronized (state) {
            if (isShared) {
                state.ran = state.suppressors == 0;
            }
            return state.suppressors == 0;
        }
    }

    /** Refuses a class whose real initialiser has failed, since the JVM runs none of its code again. */
    public static void requireUsable(Class<?> type) {
        StaticInitialiser state = OF_CLASS.get(type);
        String trigger;
        synchronized (state) {
            if (!state.ranInJvm) {
                return;
            }
            trigger = state.trigger;
        }
        try {
            Classes.initialise(type);
        } catch (NoClassDefFoundError failed) {
            throw Failures.badState(
                    "The static initialiser of " + type.getName()
                            + " has failed in a test that did not name it in @FreshStatics,"
                            + " and the JVM runs no code of such a class again. Put the annotation on that test too."
                            + trigger,
                    failed);
        }
    }

    /** Notes that the class was loaded before its initialiser had a gate. */
    public static void noteGatedLate(Class<?> type) {
        StaticInitialiser state = OF_CLASS.get(type);
        synchronized (state) {
            state.unknown = true;
        }
    }

    /** Skips the initialiser if it is triggered before the returned action runs. It may have run already only if the test gets fresh fields. */
    public static Runnable suppress(Class<?> type, boolean isFresh) {
        StaticInitialiser state = OF_CLASS.get(type);
        boolean unknown;
        synchronized (state) {
            state.suppressors++;
            unknown = state.unknown;
        }
        Runnable ending = () -> {
            synchronized (state) {
                state.suppressors--;
            }
        };
        if (isFresh) {
            return ending;
        }
        if (unknown) {
            initialise(type);
        }
        synchronized (state) {
            if (state.ran || state.unknown) {
                ending.run();
                throw Failures.badState("The static initialiser of " + type.getName() + " already ran for real, and a"
                        + " class is initialised once per JVM. Put @SuppressStaticInit on every test class that"
                        + " touches it, or give each test class its own JVM (Surefire's reuseForks=false). Or name it in @FreshStatics too."
                        + state.trigger);
            }
        }
        return ending;
    }

    /**
     * Finds out whether the class is initialised, which Java tells only by trying: if it is not, its gate is reached
     * now.
     */
    private static void initialise(Class<?> type) {
        try {
            Classes.initialise(type);
        } catch (IllegalStateException | LinkageError failedBefore) {
            // Then the gate was not reached either.
        }
    }
}
