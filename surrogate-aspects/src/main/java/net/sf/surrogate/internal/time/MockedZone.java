package net.sf.surrogate.internal.time;

import java.lang.reflect.Field;
import java.time.ZoneId;
import java.util.TimeZone;
import net.sf.surrogate.internal.guard.HookRequest;
import net.sf.surrogate.internal.guard.HookTable;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import org.jspecify.annotations.Nullable;

/** The default time zone of a test's threads, for the JDK's own code too. */
final class MockedZone implements Substitute {
    private static final HookRequest HOOKS = new HookRequest("The zone of @MockTime", MockedZone::addHooks);

    private final TimeZone declared;
    private volatile TimeZone zone;

    private MockedZone(ZoneId id) {
        // Older JDKs take an id such as UTC+02:00 for GMT.
        declared = TimeZone.getTimeZone(ZoneId.getAvailableZoneIds().contains(id.getId()) ? id : id.normalized());
        zone = declared;
    }

    static void putIn(Scope scope, ZoneId zone) {
        HOOKS.run();
        scope.substitutes().put(new MockedZone(zone), HOOKS);
    }

    private static void addHooks(HookTable table) throws ReflectiveOperationException {
        Field ofJvm = table.field(TimeZone.class, "defaultTimeZone");
        table.add(MethodHook.onReturn(TimeZone.class, "getDefaultRef", (real, none) -> {
            MockedZone mocked = current();
            return mocked == null ? real : mocked.zone;
        }));
        // Code that saves the default zone and later puts it back must not leave the test's zone in the JVM.
        table.add(MethodHook.onEntry(TimeZone.class, "setDefault", operands -> {
            MockedZone mocked = current();
            if (mocked != null) {
                mocked.zone = operands[1] instanceof TimeZone given ? (TimeZone) given.clone() : mocked.declared;
                operands[1] = PrivateFields.read(ofJvm, null);
            }
        }));
    }

    private static @Nullable MockedZone current() {
        return (MockedZone) CurrentScope.get().substitutes().get(MockedZone.class);
    }

    @Override
    public Object subject() {
        return MockedZone.class;
    }

    @Override
    public Runnable checkpoint() {
        TimeZone saved = zone;
        return () -> zone = saved;
    }
}
