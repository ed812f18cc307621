package net.sf.surrogate.internal.weave.pointcut;

import java.lang.reflect.Field;
import net.sf.surrogate.internal.jdk.Lists;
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
        for (IMessage.Kind kind : Lists.of(IMessage.INFO, IMessage.DEBUG, IMessage.WEAVEINFO, IMessage.WARNING)) {
            messages.ignore(kind);
        }
        return messages;
    }

    /** Throws the first error that AspectJ has reported. AspectJ itself goes on as if there were nothing to weave. */
    static void throwReportedError(MessageHandler messages) {
        IMessage[] errors = messages.getMessages(IMessage.ERROR, true);
        messages.clearMessages();
        if (errors.length > 0) {
            IMessage first = errors[0];
            String text = first.getMessage().split("\\R", 2)[0];
            if (first.getThrown() != null) {
                text = first.getThrown().toString();
            }
            throw new IllegalStateException("AspectJ says: " + text);
        }
    }

    /** Keeps AspectJ from tracing to {@code java.util.logging}, which would run the user's manager and handlers. */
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

    /**
     * Keeps AspectJ from parsing its build date, which it only ever stores. The parsing takes time-zone names, and is
     * half of its start-up.
     */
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
