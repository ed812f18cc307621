package net.sf.surrogate.internal.jvm;

import java.lang.annotation.Annotation;
import net.sf.surrogate.internal.report.Failures;

/** Finds the tests' class loader, and initialises classes. */
public final class Classes {
    private Classes() {}

    /** Returns the loader of the test classes, which launchers make the thread's context loader. */
    public static ClassLoader testLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context == null ? Classes.class.getClassLoader() : context;
    }

    /** Runs the class's static initialiser, unless it has run. */
    public static void initialise(Class<?> type) {
        try {
            Class.forName(type.getName(), true, type.getClassLoader());
        } catch (ClassNotFoundException nameless) {
            throw Failures.badState(type.getName() + " cannot be found by its own class loader.", nameless);
        }
    }

    /** Reads an element of an annotation whose type Surrogate is not compiled against. */
    public static Object valueOf(Annotation annotation, String element) {
        try {
            return annotation.annotationType().getMethod(element).invoke(annotation);
        } catch (ReflectiveOperationException failure) {
            throw Failures.unwrapped(failure);
        }
    }
}
