package net.sf.surrogate.junit5.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.plan.Declaration;

/** What a scan found. Class names are in the JVM's form. */
public final class Findings {
    final List<Declaration> declarations = new ArrayList<>();
    final Set<String> suppressed = new HashSet<>();
    final List<String> skipped = new ArrayList<>();
    final List<String> junit4Users = new ArrayList<>();
    boolean wovenAtBuildTime;

    public List<Declaration> declarations() {
        return declarations;
    }

    /** The classes that some {@code @SuppressStaticInit} names. */
    public Set<String> suppressed() {
        return suppressed;
    }

    /** One line for each entry that could not be read. */
    public List<String> skipped() {
        return skipped;
    }

    /** The classes that mix Surrogate's annotations with JUnit 4 tests, which ignore them. */
    public List<String> junit4Users() {
        return junit4Users;
    }

    public boolean isWovenAtBuildTime() {
        return wovenAtBuildTime;
    }
}
