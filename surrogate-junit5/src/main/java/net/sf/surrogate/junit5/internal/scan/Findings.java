package net.sf.surrogate.junit5.internal.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.plan.Declaration;

/** What a scan found. Class names are in the JVM's form. */
public final class Findings {
    final List<Declaration> declarations = new ArrayList<>();
    final Set<String> suppressed = new HashSet<>();
    final List<String> skipped = new ArrayList<>();
    final List<String> junit4Users = new ArrayList<>();
    final List<String> ruleUsers = new ArrayList<>();
    final Map<String, String> superclasses = new HashMap<>();
    boolean wovenAtBuildTime;
    boolean makesMocks;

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

    /** What the user is to be told. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String entry : skipped) {
            warnings.add("Skipped " + entry + ". Rebuild or remove it.");
        }
        for (String test : junit4Users) {
            if (!hasRule(test)) {
                warnings.add(test.replace('/', '.') + " has JUnit 4's @Test, which ignores Surrogate's annotations."
                        + " Give it a @Rule SurrogateRule, or import org.junit.jupiter.api.Test instead.");
            }
        }
        return warnings;
    }

    /** A base class and its subclass may each have one of the two. */
    private boolean hasRule(String test) {
        for (String user : ruleUsers) {
            if (extendsOrIs(test, user) || extendsOrIs(user, test)) {
                return true;
            }
        }
        return false;
    }

    private boolean extendsOrIs(String name, String ancestor) {
        Set<String> seen = new HashSet<>();
        for (String next = name; next != null && seen.add(next); next = superclasses.get(next)) {
            if (next.equals(ancestor)) {
                return true;
            }
        }
        return false;
    }

    /** True too where the members are known only at run time. */
    public boolean usesMocks() {
        return makesMocks || !declarations.isEmpty();
    }

    public boolean isWovenAtBuildTime() {
        return wovenAtBuildTime;
    }
}
