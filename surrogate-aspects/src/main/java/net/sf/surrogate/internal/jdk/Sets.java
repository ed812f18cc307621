package net.sf.surrogate.internal.jdk;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Makes sets that cannot be changed, as {@code Set.of} does from Java 9 on. */
public final class Sets {
    private Sets() {}

    public static <E> Set<E> of() {
        return Collections.emptySet();
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> Set<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    public static <E> Set<E> copyOf(Collection<? extends E> elements) {
        return Collections.unmodifiableSet(new HashSet<>(elements));
    }
}
