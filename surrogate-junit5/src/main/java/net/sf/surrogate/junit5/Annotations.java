package net.sf.surrogate.junit5;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.junit5.internal.binding.Request;
import net.sf.surrogate.junit5.internal.binding.Vocabulary;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.AnnotationSupport;

/** Reads the public annotations into internal values, so that nothing internal depends on this package. */
final class Annotations implements Vocabulary {

    @Override
    public @Nullable Request requestOn(AnnotatedElement element) {
        List<Request> requests = new ArrayList<>();
        for (Annotation annotation : element.getAnnotations()) {
            if (annotation instanceof MockMethodOf method) {
                List<Class<?>> params = List.of(method.params());
                requests.add(new Request.OneMember(
                        method.type(), method.name(), params.equals(List.of(void.class)) ? null : params));
            } else if (annotation instanceof MockAllOf group) {
                requests.add(new Request.Group(group.type(), group.name(), group.staticOnly()));
            } else if (annotation instanceof SurrogateMock object) {
                requests.add(new Request.StandIn(List.of(object.value()), List.of(object.returnedBy())));
            }
        }
        if (requests.size() > 1) {
            throw Failures.badArgument("It has " + requests.size() + " of Surrogate's annotations. Keep one.");
        }
        return requests.isEmpty() ? null : requests.get(0);
    }

    @Override
    public Optional<Boolean> strictness(AnnotatedElement element) {
        return AnnotationSupport.findAnnotation(element, Surrogate.class).map(Surrogate::strict);
    }

    @Override
    public List<Class<?>> suppressedBy(Class<?> testClass) {
        return AnnotationSupport.findAnnotation(testClass, SuppressStaticInit.class)
                .map(annotation -> List.of(annotation.value()))
                .orElse(List.of());
    }
}
