package net.sf.surrogate.internal.weave.pointcut;

import java.lang.reflect.Field;
import java.util.List;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.bridge.Version;
import org.aspectj.weaver.tools.TraceFactory;

/** What every use of AspectJ's weaver begins with. */
final class AspectJStart {
    private static final String TRACING = "org.aspectj.tracing.factory";

    private AspectJStart() {}

    /** Gets AspectJ ready, and returns a handler that keeps its errors alone. */
    static synchronized MessageHandler prepare() {
        keepOutOfLogging();
        skipParsingOfBuildDate();
        MessageHandler messages = new MessageHandler();
        for (IMessage.Kind kind : List.of(IMessage.INFO, IMessage.DEBUG, IMessage.WEAVEINFO, IMessage.WARNING)) {
            messages.ignore(kind);
        }
        return messages;
    }

    /** AspectJ reports an error, and goes on as if there were nothing to weave. */
    static void throwReportedError(MessageHandler messages) {
        IMessage[] errors = messages.getMessages(IMessage.ERROR, true);
        messages.clearMessages();
        if (errors.length > 0) {
            IMessage first = errors[0];
            String text = first.getMessage().lines().findFirst().orElse("");
            throw new IllegalStateException("AspectJ says: "
                    + (first.getThrown() == null ? text : first.getThrown().toString()));
        }
    }

    /** By default AspectJ traces to {@code java.util.logging}, and so would run the user's manager and handlers. */
    private static void keepOutOfLogging() {
        if (System.getProperty(TRACING) == null) {
            System.setProperty(TRACING, "default");
            try {
                TraceFactory.getTraceFactory();
            } finally {
                System.clearProperty(TRACING);
            }
        }
    }

    /** AspectJ parses its build date with time-zone names, which is half of its start-up, and only ever stores it. */
    private static void skipParsingOfBuildDate() {
        try {
            Field time = Version.class.getDeclaredField("time");
            time.setAccessible(true);
            time.setLong(null, Version.NOTIME);
        } catch (ReflectiveOperationException | RuntimeException otherVersion) {
            // Start-up is slower, and nothing else changes.
        }
    }
}
