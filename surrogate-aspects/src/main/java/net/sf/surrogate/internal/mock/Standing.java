package net.sf.surrogate.internal.mock;

/** How a test came by a mock. */
public enum Standing {
    /** The test made it with {@code new}. */
    BY_HAND,
    /** Only a written call made it, so its calls without an outcome run the real code. */
    WATCHED,
    /** Only a group declares it. */
    IN_GROUP,
    /** {@code @MockMethodOf} or {@code mockMethod} names it. */
    DECLARED
}
