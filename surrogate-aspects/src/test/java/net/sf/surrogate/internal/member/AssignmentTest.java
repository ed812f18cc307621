package net.sf.surrogate.internal.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AssignmentTest {
    private static final List<Class<?>> PRIMITIVES = Arrays.asList(
            boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class, double.class);

    private static List<String> typesFor(Object value) {
        return PRIMITIVES.stream()
                .filter(type -> Assignment.fits(value, type))
                .map(Class::getName)
                .collect(Collectors.toList());
    }

    /** The table is that of the Java Language Specification, section 5.1.2. */
    @Test
    void aValueFitsItsOwnTypeAndTheWiderOnes() {
        assertThat(typesFor(true)).containsExactly("boolean");
        assertThat(typesFor((byte) 1)).containsExactly("byte", "short", "int", "long", "float", "double");
        assertThat(typesFor((short) 1)).containsExactly("short", "int", "long", "float", "double");
        assertThat(typesFor('a')).containsExactly("char", "int", "long", "float", "double");
        assertThat(typesFor(1)).containsExactly("int", "long", "float", "double");
        assertThat(typesFor(Long.MAX_VALUE)).containsExactly("long");
        assertThat(typesFor(Float.NaN)).containsExactly("float", "double");
        assertThat(typesFor(1.0)).containsExactly("double");
        assertThat(typesFor(null)).isEmpty();
    }

    @Test
    void aReferenceTypeTakesNullAndItsInstances() {
        assertThat(Arrays.<Object>asList(null, 1, 1.0)).allMatch(value -> Assignment.fits(value, Number.class));
        assertThat(Arrays.<Object>asList("1", 'a')).noneMatch(value -> Assignment.fits(value, Number.class));
        assertThat(Assignment.widened(25, Long.class)).isEqualTo(25L);
    }

    @Test
    void aNumberIsWidenedExactlyWhereNothingIsLost() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            long value = random.nextLong() >> random.nextInt(64);
            int digits = 64 - Long.numberOfLeadingZeros(Math.abs(value)) - Long.numberOfTrailingZeros(value);
            Object asFloat = (float) value;
            Object asDouble = (double) value;
            Object unchanged = value;

            // A float holds 24 binary digits, and a double 53.
            assertThat(Assignment.widened(value, float.class)).isEqualTo(digits <= 24 ? asFloat : unchanged);
            assertThat(Assignment.widened(value, double.class)).isEqualTo(digits <= 53 ? asDouble : unchanged);
        }
    }

    @Test
    void aBareNullOrAnArrayForAnArrayParameterIsOneArgument() {
        String[] names = {"a", "b"};

        assertThat(Assignment.asWritten(null, Arrays.asList(String.class))).isEqualTo(new Object[] {null});
        assertThat(Assignment.asWritten(names, Arrays.asList(String[].class))).isEqualTo(new Object[] {names});
        assertThat(Assignment.asWritten(names, Arrays.asList(String.class, String.class)))
                .containsExactly("a", "b");
    }
}
