package net.sf.surrogate.internal.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenericsTest {
    interface Store<K extends CharSequence, V> {
        <W extends V> V put(K key, V[] values, List<V> list, W narrower);
    }

    interface Named<V extends Number> extends Store<String, V> {}

    interface Counts extends Named<Integer> {
        @Override
        <W extends Integer> Integer put(String key, Integer[] values, List<Integer> list, W narrower);

        void put(String key, Long[] values, List<Long> list, Long overload);
    }

    private final Method put = Hierarchy.methods(Store.class, any -> true).get(0);

    @Test
    void aVariableIsErasedToItsArgumentOrElseToItsNearestBound() {
        assertThat(Generics.parameterTypes(put, Store.class))
                .containsExactly(CharSequence.class, Object[].class, List.class, Object.class);
        assertThat(Generics.parameterTypes(put, Named.class))
                .containsExactly(String.class, Number[].class, List.class, Number.class);
        assertThat(Generics.returnType(put, Counts.class)).isEqualTo(Integer.class);
    }

    @ParameterizedTest
    @CsvSource({"java.lang.Integer, true", "java.lang.Long, false"})
    void anOverrideHasTheSameParametersAndAnOverloadHasNot(Class<?> value, boolean same) throws NoSuchMethodException {
        Method other = Counts.class.getMethod(
                "put", String.class, Array.newInstance(value, 0).getClass(), List.class, value);

        assertThat(Generics.haveSameParameters(put, other, Counts.class)).isEqualTo(same);
    }
}
