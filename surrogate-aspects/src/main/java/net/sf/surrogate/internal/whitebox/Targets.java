package net.sf.surrogate.internal.whitebox;

import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;

/** Reads the target of a {@code Whitebox} call: an instance, or a class that stands for its static members. */
final class Targets {
    private Targets() {}

    static Class<?> typeOf(Object target) {
        return Failures.required(target, "an instance or a class") instanceof Class<?> type ? type : target.getClass();
    }

    static IllegalArgumentException needsInstance(Class<?> type, String name) {
        return Failures.badArgument(
                Values.nameOf(type) + "." + name + " is not static. Pass an instance instead of the class.");
    }
}
