package net.sf.surrogate.internal.guard;

import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.weave.LoadTimeWeaver;
import net.sf.surrogate.internal.weave.WeavingSession;
import org.jspecify.annotations.Nullable;

/** The hooks that one feature needs in the JDK or in a runner. They are placed when the first test asks for it. */
public final class HookRequest implements Runnable {
    private final String subject;
    private final Filler filler;
    private boolean tried;
    private @Nullable String obstacle;

    /** Lists a feature's hooks. It throws if the JDK lacks something that they need. */
    public interface Filler {
        void fill(HookTable table) throws ReflectiveOperationException;
    }

    /** Makes a request. The subject names the feature, as the start of a sentence. */
    public HookRequest(String subject, Filler filler) {
        this.subject = subject;
        this.filler = filler;
    }

    /** Has the hooks placed, or throws why they cannot be. */
    @Override
    public synchronized void run() {
        if (!tried) {
            LoadTimeWeaver weaver = WeavingSession.get().startWeaver();
            if (weaver == null) {
                throw Failures.badState(
                        subject + " cannot take effect: " + WeavingSession.get().failure());
            }
            obstacle = placeWith(weaver);
            tried = true;
        }
        if (obstacle != null) {
            throw Failures.badState(subject + " cannot take effect on " + System.getProperty("java.vm.name") + " "
                    + System.getProperty("java.version") + ": " + obstacle
                    + ". Run these tests on another JDK, such as 17 or 25.");
        }
    }

    private @Nullable String placeWith(LoadTimeWeaver weaver) {
        // A hook may run while a class is loading, and so cannot load the classes that find its thread's test.
        var unused = CurrentScope.get().substitutes().get(this);
        HookTable table = new HookTable(weaver.definer());
        try {
            filler.fill(table);
        } catch (ReflectiveOperationException missing) {
            return "it lacks something that Surrogate hooks (" + missing + ")";
        }
        return weaver.hooks().place(table.hooks);
    }
}
