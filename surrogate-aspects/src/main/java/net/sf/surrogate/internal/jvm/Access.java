package net.sf.surrogate.internal.jvm;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** Opens a member to reflection, or names the flag that would. */
public final class Access {
    private Access() {}

    /** Calls a method that is open. What it throws comes out as it is. */
    public static @Nullable Object call(Method method, @Nullable Object receiver, @Nullable Object... arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException failure) {
            throw Failures.unwrapped(failure);
        }
    }

    public static <M extends AccessibleObject & java.lang.reflect.Member> M open(M member) {
        if (!Backports.tryToOpen(member)) {
            Class<?> owner = member.getDeclaringClass();
            String reader = Backports.orElse(Jdk.RUNNING.moduleNameOf(Access.class), "ALL-UNNAMED");
            throw Failures.badState("The JVM forbids access to " + owner.getName() + "." + member.getName()
                    + ", because its module does not open the package. Run the tests with --add-opens "
                    + Jdk.RUNNING.moduleNameOf(owner) + "/" + Backports.packageOf(owner) + "=" + reader + ".");
        }
        return member;
    }
}
