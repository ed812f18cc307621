package net.sf.surrogate.it.kit;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs one test class on the JUnit Platform, and prints its failures and counts. */
public final class JvmMain {
    private JvmMain() {}

    public static void main(String[] args) throws ClassNotFoundException {
        if (Boolean.getBoolean("preload")) {
            Class.forName(args[0], false, JvmMain.class.getClassLoader());
        }
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        try (LauncherSession session = LauncherFactory.openSession()) {
            session.getLauncher()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(selectClass(args[0]))
                                    .build(),
                            listener);
        }
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true), 8);
        System.out.println("passed=" + summary.getTestsSucceededCount() + " failed=" + summary.getTotalFailureCount());
    }
}
