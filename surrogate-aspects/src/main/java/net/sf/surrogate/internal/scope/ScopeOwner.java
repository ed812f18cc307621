package net.sf.surrogate.internal.scope;

/** What opens a scope and closes it, such as the life of a test or of a test class. Its text names that. */
public interface ScopeOwner {
    /** Tells whether the scope is one test's. */
    boolean isTest();
}
