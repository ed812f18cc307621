package net.sf.surrogate.junit5.internal.lifecycle;

import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.binding.Vocabulary;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.platform.commons.support.AnnotationSupport;

/** What JUnit's contexts say about how a test runs. */
final class Contexts {
    private Contexts() {}

    /** The context itself if it is a class's, else the nearest one above it that is; null above the top class. */
    static @Nullable ExtensionContext ofClass(@Nullable ExtensionContext start) {
        ExtensionContext context = start;
        while (context != null
                && (context.getTestClass().isEmpty() || context.getTestMethod().isPresent())) {
            context = parentOf(context);
        }
        return context;
    }

    static @Nullable ExtensionContext parentOf(ExtensionContext context) {
        return context.getParent().orElse(null);
    }

    /** The annotated elements from the context's own outwards. */
    static List<AnnotatedElement> elementsOf(ExtensionContext start) {
        List<AnnotatedElement> elements = new ArrayList<>();
        for (ExtensionContext context = start; context != null; context = parentOf(context)) {
            context.getElement().ifPresent(elements::add);
        }
        return elements;
    }

    /** Whether no other test can run at the same time. */
    static boolean runsAlone(ExtensionContext context) {
        return !context.getConfigurationParameter(Startup.PARALLEL, Boolean::parseBoolean)
                        .orElse(false)
                || elementsOf(context).stream()
                        .anyMatch(element -> AnnotationSupport.isAnnotated(element, Isolated.class));
    }

    /** Whether the test may overlap another one below the same ancestor. */
    static boolean overlapsWithin(ExtensionContext test, ExtensionContext ancestor) {
        if (runsAlone(test) || elementsOf(ancestor).stream().anyMatch(Contexts::serialisesItsTests)) {
            return false;
        }
        for (ExtensionContext context = test;
                context != null && !context.getUniqueId().equals(ancestor.getUniqueId());
                context = parentOf(context)) {
            if (context.getExecutionMode() == ExecutionMode.CONCURRENT) {
                return true;
            }
        }
        return false;
    }

    /** JUnit runs the tests of a class that holds a write lock on one thread, whatever their mode says. */
    private static boolean serialisesItsTests(AnnotatedElement element) {
        return AnnotationSupport.findRepeatableAnnotations(element, ResourceLock.class).stream()
                .anyMatch(lock -> lock.mode() == ResourceAccessMode.READ_WRITE);
    }

    static boolean isStrict(ExtensionContext context, Vocabulary vocabulary) {
        if (Weaving.settings()
                .strict(context.getConfigurationParameter(Settings.STRICT).orElse(null))) {
            return true;
        }
        for (AnnotatedElement element : elementsOf(context)) {
            Optional<Boolean> strict = vocabulary.strictness(element);
            if (strict.isPresent()) {
                return strict.get();
            }
        }
        return false;
    }
}
