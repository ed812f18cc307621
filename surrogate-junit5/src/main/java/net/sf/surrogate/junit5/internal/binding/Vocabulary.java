package net.sf.surrogate.junit5.internal.binding;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the public annotations say. */
public interface Vocabulary {
    /** Null for a field or parameter that is not Surrogate's. */
    @Nullable
    Request requestOn(AnnotatedElement element);

    Optional<Boolean> strictness(AnnotatedElement element);

    List<Class<?>> suppressedBy(Class<?> testClass);
}
