package net.sf.surrogate.internal.jvm;

import java.lang.reflect.AccessibleObject;
import net.sf.surrogate.internal.report.Failures;

/** Opens a member to reflection, or names the flag that would. */
public final class Access {
    private Access() {}

    public static <M extends AccessibleObject & java.lang.reflect.Member> M open(M member) {
        if (!member.trySetAccessible()) {
            Class<?> owner = member.getDeclaringClass();
            Module own = Access.class.getModule();
            String reader = own.isNamed() ? own.getName() : "ALL-UNNAMED";
            throw Failures.badState("The JVM forbids access to " + owner.getName() + "." + member.getName()
                    + ", because its module does not open the package. Run the tests with --add-opens "
                    + owner.getModule().getName() + "/" + owner.getPackageName() + "=" + reader + ".");
        }
        return member;
    }
}
