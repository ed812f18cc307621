package net.sf.surrogate.internal.weave.pointcut;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The AspectJ weaver that the user's build chose. It is asked by reflection, since it may be of any age, or missing.
 */
public final class AspectJVersion {
    private static final String BUILT_FOR = "1.9.27";

    private AspectJVersion() {}

    /** Tells whether there is a weaver, and it is older than this version. */
    public static boolean isBefore(String version) {
        String present = present();
        return present != null && rankOf(present) < rankOf(version);
    }

    /**
     * Returns what to add to a failure's message: the lines to paste if the weaver is old or missing, and else nothing.
     */
    public static String advice() {
        String present = present();
        if (present != null && !isBefore(BUILT_FOR)) {
            return "";
        }
        String found = present == null ? "no AspectJ weaver" : "AspectJ " + present;
        String section = present == null ? "<dependencies>" : "<dependencyManagement>";
        return " The test class path has " + found
                + ", and Surrogate is built for " + BUILT_FOR + ". In the POM's " + section + ", add:"
                + "\n  <dependency><groupId>org.aspectj</groupId><artifactId>aspectjweaver</artifactId><version>"
                + BUILT_FOR + "</version></dependency>"
                + "\nOr for Gradle:\n  testImplementation 'org.aspectj:aspectjweaver:" + BUILT_FOR + "'";
    }

    private static @Nullable String present() {
        try {
            Class<?> version = Class.forName("org.aspectj.bridge.Version");
            try {
                return String.valueOf(version.getMethod("getText").invoke(null));
            } catch (NoSuchMethodException older) {
                return String.valueOf(version.getField("text").get(null));
            }
        } catch (ReflectiveOperationException | LinkageError missing) {
            return null;
        }
    }

    /** Returns a number that orders versions by their first three parts. */
    private static long rankOf(String version) {
        java.util.regex.Matcher numbers = Pattern.compile("\\d{1,4}").matcher(version);
        long rank = 0;
        for (int part = 0; part < 3; part++) {
            rank = rank * 10_000 + (numbers.find() ? Integer.parseInt(numbers.group()) : 0);
        }
        return rank;
    }
}
