package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.member.Hierarchy;

/** Knows whose static initialisers a thread is running: the real ones, and the copies that {@code @FreshStatics} runs. */
public final class InitialiserRuns {
    private static final ThreadLocal<List<Class<?>>> COPIES = ThreadLocal.withInitial(ArrayList::new);

    private InitialiserRuns() {}

    /** Runs the copy of a class's initialiser. */
    public static void during(Class<?> type, Runnable copy) {
        COPIES.get().add(type);
        try {
            copy.run();
        } finally {
            COPIES.get().remove(type);
        }
    }

    /** Returns the class whose initialiser this thread runs in a copy that is the given class, or else the given class. */
    public static Class<?> hostOf(Class<?> caller) {
        for (Class<?> type : COPIES.get()) {
            if (Backports.isHidden(caller) && caller.getName().startsWith(type.getName() + "$$")) {
                return type;
            }
        }
        return caller;
    }

    static boolean includeCopyOf(Class<?> type) {
        return COPIES.get().contains(type);
    }

    static boolean includeThatOf(Class<?> type) {
        return !Hierarchy.isJdk(type)
                && Jdk.RUNNING.stack().stream()
                        .anyMatch(frame -> frame.className().equals(type.getName())
                                && frame.methodName().equals("<clinit>"));
    }
}
