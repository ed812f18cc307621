package net.sf.surrogate.internal.mock;

import net.sf.surrogate.internal.member.Hierarchy;
import org.jspecify.annotations.Nullable;

/** Looks behind Spring's class proxies. A mock is reached in the target's body, and the test holds the proxy. */
final class SpringProxies {
    private static final String MARKER = "org.springframework.aop.SpringProxy";

    private static final ClassValue<Boolean> IS_CLASS_PROXY = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.getName().contains("CGLIB$$")
                    && Hierarchy.of(type).stream()
                            .anyMatch(parent -> parent.getName().equals(MARKER));
        }
    };

    private SpringProxies() {}

    /** Returns the one object that a class proxy stands for, through any further proxies. Any other object is itself. */
    static Object targetOf(Object object) {
        Object target = object;
        while (IS_CLASS_PROXY.get(target.getClass())) {
            Object behind = fixedTargetOf(target);
            if (behind == null) {
                break;
            }
            target = behind;
        }
        return target;
    }

    /** Tells whether the object is a class proxy that hides its target, or finds it anew for each call. */
    static boolean hasUnknownTarget(Object object) {
        return IS_CLASS_PROXY.get(targetOf(object).getClass());
    }

    private static @Nullable Object fixedTargetOf(Object proxy) {
        try {
            Object source = proxy.getClass().getMethod("getTargetSource").invoke(proxy);
            Class<?> type = Class.forName(
                    "org.springframework.aop.TargetSource",
                    false,
                    source.getClass().getClassLoader());
            boolean isFixed = (Boolean) type.getMethod("isStatic").invoke(source);
            return isFixed ? type.getMethod("getTarget").invoke(source) : null;
        } catch (ReflectiveOperationException opaque) {
            return null;
        }
    }
}
