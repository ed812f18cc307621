package net.sf.surrogate.internal.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.TransferQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmptyValuesTest {
    static class Unbuildable {
        int size = 7;

        Unbuildable() {
            throw new IllegalStateException("The constructor ran.");
        }
    }

    @Test
    void aResultIsZeroFalseEmptyOrNull() {
        assertThat(Stream.of(
                                boolean.class,
                                char.class,
                                Long.class,
                                Optional.class,
                                void.class,
                                String.class,
                                Object.class)
                        .map(EmptyValues::of))
                .containsExactly(false, '\0', 0L, Optional.empty(), null, null, null);
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Iterable.class,
                Set.class,
                SortedSet.class,
                BlockingQueue.class,
                ArrayList.class,
                Map.class,
                NavigableMap.class,
                ConcurrentMap.class,
                ConcurrentNavigableMap.class,
                TransferQueue.class
            })
    void eachCallGetsANewEmptyCollectionOfItsType(Class<?> type) {
        Object value = EmptyValues.of(type);

        assertThat(value).isInstanceOf(type).isNotSameAs(EmptyValues.of(type));
        assertThat(value.toString()).isIn("[]", "{}");
    }

    @Test
    void usingAStreamUpLeavesTheNextOneFresh() {
        assertThat(((Stream<?>) EmptyValues.of(Stream.class)).count()).isZero();
        assertThat(((Stream<?>) EmptyValues.of(Stream.class)).count()).isZero();
    }

    @Test
    void noConstructorRunsOnABlankInstance() {
        assertThat(EmptyValues.blank(Unbuildable.class).size).isZero();
    }
}
