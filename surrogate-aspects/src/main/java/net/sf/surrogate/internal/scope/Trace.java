package net.sf.surrogate.internal.scope;

import net.sf.surrogate.internal.mock.Front;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.site.Demand;
import org.jspecify.annotations.Nullable;

/** The classic {@code surrogate.debug} lines, on standard output. */
public final class Trace {
    private static volatile boolean on;

    private Trace() {}

    public static boolean isOn() {
        return on;
    }

    /** While on, every woven site reports, mocked or not. */
    public static synchronized void switchTo(boolean wanted) {
        if (wanted != on) {
            on = wanted;
            Demand.EVERYWHERE.add(wanted ? 1 : -1);
        }
    }

    static void added(@Nullable Object mock) {
        line("added", mock);
    }

    static void removed(@Nullable Object mock) {
        line("removed", mock);
    }

    public static void line(Object subject, @Nullable Object value) {
        if (on) {
            System.out.println("surrogate:" + subject + "=" + Scopes.unmocked(() -> text(value)));
        }
    }

    private static String text(@Nullable Object value) {
        return value instanceof Front || value instanceof String ? value.toString() : Values.describe(value);
    }
}
