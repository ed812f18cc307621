package net.sf.surrogate.internal.mock;

/** How a test came by a mock. */
public enum Standing {
    /** The test made it with {@code new}. */
    BY_HAND,
    /** Only a written call made it. */
    WATCHED,
    /**
     * It serves written calls beside the mock that the test knows, if there is one. It sees the calls of a chain's
     * earlier link, or those that the test's own mock is not given.
     */
    RECORDING,
    /** It is a method of one mock object. */
    OF_OBJECT,

    /** Only a group declares it. */
    IN_GROUP,
    /** {@code @MockMethodOf} or {@code mockMethod} names it. */
    DECLARED;

    /** Tells whether such a mock answers only the calls that its rules match, and leaves the rest to others. */
    public boolean onlyWatches() {
        return this == WATCHED || this == RECORDING;
    }
}
