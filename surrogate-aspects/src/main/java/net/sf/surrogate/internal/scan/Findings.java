package net.sf.surrogate.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.plan.MemberSelector;
import org.objectweb.asm.Type;

/** What a scan found. Class names are in the JVM's form. */
public final class Findings {

    final List<MemberSelector> selectors = new ArrayList<>();
    final Set<String> suppressed = new HashSet<>();
    final List<String> skipped = new ArrayList<>();
    final List<String> ignoredAnnotations = new ArrayList<>();
    boolean wovenAtBuildTime;
    boolean makesMocks;
    boolean makesMockObjects;

    /** The types of the earlier links of chains, which may give mock objects. */
    final Set<String> linkTypes = new HashSet<>();

    /** Returns what is to be gated. Only where tests make mock objects is it likely that their chains do. */
    public List<MemberSelector> selectors() {
        List<MemberSelector> all = new ArrayList<>(selectors);
        if (makesMockObjects) {
            linkTypes.forEach(type -> all.add(new MemberSelector.OfMockObjects(type)));
        }
        return all;
    }

    void addMockObjectOf(Type type) {
        makesMockObjects = true;
        if (type.getSort() == Type.OBJECT) {
            selectors.add(new MemberSelector.OfMockObjects(type.getInternalName()));
        }
    }

    /** Returns the classes that some {@code @SuppressStaticInit} names. */
    public Set<String> suppressed() {
        return suppressed;
    }

    /** Returns one line for each entry that could not be read. */
    public List<String> skipped() {
        return skipped;
    }

    /** Returns what the user is to be told. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String entry : skipped) {
            warnings.add("Skipped " + entry + ". Rebuild or remove it.");
        }
        warnings.addAll(ignoredAnnotations);
        return warnings;
    }

    /** Tells whether the tests mock anything, even if the members are known only at run time. */
    public boolean usesMocks() {
        return makesMocks || !selectors.isEmpty();
    }

    public boolean isWovenAtBuildTime() {
        return wovenAtBuildTime;
    }
}
