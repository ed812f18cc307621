package net.sf.surrogate.junit5.internal.jupiter;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Backports;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;

/** What may run at the same time as one class's tests, going by the locks that they take for writing. */
final class Concurrency {
    /** The lock that {@code @Isolated} takes. */
    private static final String GLOBAL = "org.junit.platform.engine.support.hierarchical.ExclusiveResource.GLOBAL_KEY";

    private final boolean parallel;
    private final Class<?> testClass;
    private final List<Class<?>> enclosingClasses = new ArrayList<>();
    private final List<Object> providers = new ArrayList<>();
    private final Set<String> locks = new HashSet<>();

    Concurrency(boolean parallel, Class<?> testClass, @Nullable Concurrency enclosing) {
        this.parallel = parallel;
        this.testClass = testClass;
        if (!parallel) {
            return;
        }
        if (enclosing != null) {
            enclosingClasses.addAll(enclosing.enclosingClasses);
            enclosingClasses.add(enclosing.testClass);
            providers.addAll(enclosing.providers);
            locks.addAll(enclosing.locks);
        }
        readAnnotations(testClass, locks, providers);
        for (Object provider : providers) {
            if (enclosing == null) {
                addProvided(call(provider, "provideForClass", testClass), locks);
            } else {
                addProvided(call(provider, "provideForNestedClass", enclosingClasses, testClass), locks);
            }
        }
    }

    /** Tells whether nothing else can run at the same time as the class or, if one is given, as its method. */
    boolean runsAlone(@Nullable Method method) {
        if (!parallel || locks.contains(GLOBAL)) {
            return true;
        }
        Set<String> own = new HashSet<>();
        if (method != null) {
            List<Object> asked = new ArrayList<>(providers);
            readAnnotations(method, own, asked);
            for (Object provider : asked) {
                addProvided(call(provider, "provideForMethod", enclosingClasses, testClass, method), own);
            }
        }
        return own.contains(GLOBAL);
    }

    /** Tells whether the class holds a write lock. JUnit then runs its tests one by one, whatever their mode says. */
    boolean serialisesItsTests() {
        return !locks.isEmpty();
    }

    private static void readAnnotations(AnnotatedElement element, Set<String> locks, List<Object> providers) {
        for (ResourceLock lock : AnnotationSupport.findRepeatableAnnotations(element, ResourceLock.class)) {
            if (lock.mode() == ResourceAccessMode.READ_WRITE
                    && !Backports.strip(lock.value()).isEmpty()) {
                locks.add(lock.value());
            }
            if (call(lock, "providers") instanceof Class<?>[] types) {
                for (Class<?> type : types) {
                    providers.add(ReflectionSupport.newInstance(type));
                }
            }
        }
    }

    private static void addProvided(@Nullable Object provided, Set<String> locks) {
        if (!(provided instanceof Set<?> set)) {
            return;
        }
        for (Object lock : set) {
            if (ResourceAccessMode.READ_WRITE.equals(call(lock, "getAccessMode"))) {
                locks.add(String.valueOf(call(lock, "getKey")));
            }
        }
    }

    /**
     * Calls a method by name, and returns null if there is none. Lock providers came with JUnit 5.12, after the version
     * that this is compiled against.
     */
    private static @Nullable Object call(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof ResourceLock ? ResourceLock.class : target.getClass();
        for (Method method : type.getMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
                return ReflectionSupport.invokeMethod(method, target, arguments);
            }
        }
        return null;
    }
}
