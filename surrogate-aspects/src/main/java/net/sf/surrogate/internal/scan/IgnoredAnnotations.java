package net.sf.surrogate.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import org.jspecify.annotations.Nullable;

/** Finds the test classes that have Surrogate's annotations, and are written for a runner that ignores them. */
final class IgnoredAnnotations {
    private static final String JUPITER = "org/junit/jupiter/";
    private static final String RULE = "net/sf/surrogate/junit4/SurrogateRule";
    private static final String IGNORES = ", which ignores Surrogate's annotations. ";
    private static final String BY_HAND =
            "Make it a JUnit Jupiter test, or add its mocks by hand with SurrogateManager.";

    private final Map<String, String> superclasses = new LinkedHashMap<>();

    /** The classes that have an annotation, and show no sign of the extension's runner or of the rule themselves. */
    private final Set<String> suspects = new HashSet<>();

    private boolean ruleIsUsed;

    void noteClass(String name, String superclass) {
        superclasses.put(name, superclass);
    }

    void noteUser(String name, boolean annotated, byte[] bytes) {
        if (ClassFiles.contains(bytes, RULE)) {
            ruleIsUsed = true;
        } else if (annotated && (isGlue(bytes) || !ClassFiles.contains(bytes, JUPITER))) {
            suspects.add(name);
        }
    }

    /**
     * Returns a warning for each test class whose annotations are ignored. Any class of a hierarchy may have the
     * annotations, the tests or the rule, so the one at its bottom is judged.
     */
    List<String> warnings(ClassLoader loader) {
        List<String> warnings = new ArrayList<>();
        if (suspects.isEmpty()) {
            return warnings;
        }
        Set<String> extended = new HashSet<>(superclasses.values());
        for (String name : superclasses.keySet()) {
            Set<String> lineage = new LinkedHashSet<>();
            boolean suspected = false;
            for (String next = name; next != null && lineage.add(next); next = superclasses.get(next)) {
                suspected |= suspects.contains(next);
            }
            String complaint = suspected && !extended.contains(name) ? complaintAbout(lineage, loader) : null;
            if (complaint != null) {
                warnings.add(name.replace('/', '.') + complaint);
            }
        }
        return warnings;
    }

    private @Nullable String complaintAbout(Set<String> lineage, ClassLoader loader) {
        String complaint = null;
        if (lineage.contains("junit/framework/TestCase")) {
            complaint = " is a test of JUnit 3" + IGNORES + BY_HAND;
        }
        for (String name : lineage) {
            byte[] bytes = superclasses.containsKey(name) ? ClassFiles.read(loader, name) : null;
            if (bytes == null) {
                continue;
            }
            if (isGlue(bytes)) {
                return " is Cucumber's glue" + IGNORES + "Add its mocks by hand with SurrogateManager.";
            }
            // A helper may have put the rule into a chain.
            if (ClassFiles.contains(bytes, JUPITER)
                    || ClassFiles.contains(bytes, RULE)
                    || (ruleIsUsed
                            && (ClassFiles.contains(bytes, "Lorg/junit/rules/RuleChain;")
                                    || ClassFiles.contains(bytes, "Lorg/junit/rules/TestRule;")))) {
                return null;
            }
            if (ClassFiles.contains(bytes, "Lorg/testng/annotations/Test;")) {
                if (TestNgVersion.isSupportedIn(loader)) {
                    return null;
                }
                complaint = " has TestNG's @Test" + IGNORES
                        + "Take TestNG 7.5 or later. Or add its mocks by hand with SurrogateManager.";
            } else if (complaint == null && ClassFiles.contains(bytes, "Lorg/junit/Test;")) {
                complaint = " has JUnit 4's @Test" + IGNORES
                        + "Give it a @Rule SurrogateRule, or import org.junit.jupiter.api.Test instead.";
            }
        }
        return complaint;
    }

    /** Tells whether the class has Cucumber's steps or hooks. It may use Jupiter's assertions, but is no test of Jupiter's. */
    private static boolean isGlue(byte[] bytes) {
        return (ClassFiles.contains(bytes, "io/cucumber/java") || ClassFiles.contains(bytes, "cucumber/api/java"))
                && !ClassFiles.contains(bytes, "Lorg/junit/jupiter/api/Test;");
    }
}
