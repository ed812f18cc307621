package net.sf.surrogate.internal.jdk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Makes lists that cannot be changed, as {@code List.of} does from Java 9 on. */
public final class Lists {
    private Lists() {}

    public static <E> List<E> of() {
        return Collections.emptyList();
    }

    public static <E> List<E> of(E element) {
        return Collections.singletonList(element);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> List<E> of(E... elements) {
        return Collections.unmodifiableList(Arrays.asList(elements.clone()));
    }

    public static <E> List<E> copyOf(Collection<? extends E> elements) {
        return Collections.unmodifiableList(new ArrayList<>(elements));
    }
}
