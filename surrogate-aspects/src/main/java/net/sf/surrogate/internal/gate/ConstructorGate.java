package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/**
 * Tells a constructor, by a boolean, whether to do nothing but call its superclass's. That one is then skipped too, but
 * not when it runs for any other class.
 */
public final class ConstructorGate extends SubstituteGate {
    /** The class whose constructor a skipped one is calling, and which is therefore skipped too. */
    private static final ThreadLocal<@Nullable Class<?>> SKIPPED_SUPERCLASS = new ThreadLocal<>();

    /** A class whose constructors a test suppresses. */
    public record Suppression(Class<?> type) implements Substitute {
        /** Returns the class and its superclasses, up to the first of the JDK's. */
        public List<Class<?>> skipped() {
            List<Class<?>> classes = new ArrayList<>();
            for (Class<?> next = type; next != null && !Hierarchy.isJdk(next); next = next.getSuperclass()) {
                classes.add(next);
            }
            return classes;
        }

        @Override
        public Object subject() {
            return type;
        }

        @Override
        public List<CallKey> keys() {
            return skipped().stream()
                    .map(skipped -> CallKey.of(keyOf(ClassFiles.nameOf(skipped))))
                    .collect(Collectors.toList());
        }

        @Override
        public String describe(CallKey key) {
            return "A constructor of " + Values.nameOf(type) + " or of a superclass";
        }
    }

    ConstructorGate(CallKey key) {
        super(key);
    }

    public static String keyOf(String className) {
        return "constructors of " + className;
    }

    @Override
    public Object apply(MethodHandles.Lookup caller, @Nullable Object[] operands) {
        Class<?> type = caller.lookupClass();
        boolean skipped = SKIPPED_SUPERCLASS.get() == type
                || CurrentScope.get().substitutes().get(type) != null;
        if (skipped && !Hierarchy.isJdk(type.getSuperclass())) {
            SKIPPED_SUPERCLASS.set(type.getSuperclass());
        } else {
            SKIPPED_SUPERCLASS.remove();
        }
        return skipped;
    }
}
