package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.scope.ThreadState;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/**
 * Tells a constructor, by a boolean, whether to do nothing but call its superclass's. That one is then skipped too, but
 * not when it runs for any other class.
 */
public final class ConstructorGate extends SubstituteGate {
    /** A class whose constructors a test suppresses. */
    public record Suppression(Class<?> type) implements Substitute {
        /** The class and its superclasses, up to the first of the JDK's. */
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
                    .toList();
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
        ThreadState thread = ScopeHolder.thread();
        boolean skipped = thread.skippedSuperclass == type
                || ScopeHolder.current(thread).substitutes().get(type) != null;
        thread.skippedSuperclass = skipped && !Hierarchy.isJdk(type.getSuperclass()) ? type.getSuperclass() : null;
        return skipped;
    }
}
