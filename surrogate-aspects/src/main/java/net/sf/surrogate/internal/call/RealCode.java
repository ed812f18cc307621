package net.sf.surrogate.internal.call;

import org.jspecify.annotations.Nullable;

/** Runs what a call would run if it were not mocked. */
public interface RealCode {
    /** Runs the real code and returns its result, or null for a void member. It may throw anything, undeclared. */
    @Nullable
    Object run();
}
