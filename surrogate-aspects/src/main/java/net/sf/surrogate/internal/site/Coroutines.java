package net.sf.surrogate.internal.site;

import java.lang.reflect.Field;
import net.sf.surrogate.internal.jdk.Backports;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the calls of Kotlin's suspend functions. Kotlin resumes a suspended function by calling it again, with its
 * continuation's label made negative.
 */
final class Coroutines {
    private Coroutines() {}

    static boolean isSuspending(Callee callee) {
        int last = callee.parameterTypes.length - 1;
        return last >= 0 && callee.parameterTypes[last].getName().equals("kotlin.coroutines.Continuation");
    }

    static boolean isResuming(@Nullable Object continuation) {
        if (continuation == null) {
            return false;
        }
        try {
            Field label = continuation.getClass().getDeclaredField("label");
            return label.getType() == int.class && Backports.tryToOpen(label) && label.getInt(continuation) < 0;
        } catch (ReflectiveOperationException notCompiledFromAFunction) {
            return false;
        }
    }
}
