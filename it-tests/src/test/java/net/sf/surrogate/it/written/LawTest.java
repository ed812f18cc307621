package net.sf.surrogate.it.written;

import static net.sf.surrogate.it.kit.Java8.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.sf.surrogate.it.kit.Jvm;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Calls that are drawn from a seed, and compiled both as the code under test and as a lambda. Each keeps the
 * {@link Law}. To try other seeds, set {@code law.firstSeed} and {@code law.seeds}.
 */
class LawTest {
    private static final int CLASSES = 6;
    private static final int CALLS_PER_CLASS = 25;

    private static final String IMPORTS = Jvm.IMPORTS + """
            import static net.sf.surrogate.core.Args.*;
            import static net.sf.surrogate.core.Mocks.*;
            import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
            import static org.mockito.AdditionalMatchers.*;
            import static org.mockito.ArgumentMatchers.*;
            import net.sf.surrogate.it.written.*;
            import net.sf.surrogate.it.written.World.*;
            import org.mockito.ArgumentCaptor;
            """;

    @TempDir
    Path folder;

    static LongStream seeds() {
        long first = Long.getLong("law.firstSeed", 0);
        return LongStream.range(first, first + Long.getLong("law.seeds", 3));
    }

    /** The seed also picks the compiler: javac, javac for Java 8, or Eclipse's. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aWrittenCallIsExactOrRefused(long seed) {
        String source = sourceFor(new Random(seed));
        Jvm jvm = new Jvm(folder).options("-XX:TieredStopAtLevel=1").with(World.class, Law.class);
        switch ((int) (seed % 3)) {
            case 0 -> jvm.compile("Drawn", source);
            case 1 -> jvm.compile("Drawn", source, "-source", "8", "-target", "8", "-Xlint:-options");
            default -> jvm.compileWithEclipse("Drawn", source);
        }

        String output = jvm.run("Drawn");

        assertThat(lines(output).collect(Collectors.toList()))
                .withFailMessage(() -> output + failedIn(source, output))
                .contains("passed=" + CLASSES * CALLS_PER_CLASS + " failed=0");
    }

    private static String sourceFor(Random random) {
        StringBuilder source = new StringBuilder(IMPORTS + "@Surrogate class Drawn {\n" + DrawnCall.FIXTURE);
        for (int type = 0; type < CLASSES; type++) {
            source.append("@Nested class Part").append(type).append(" {\n");
            for (int call = 0; call < CALLS_PER_CLASS; call++) {
                source.append(new DrawnCall(random).method("call" + type + "_" + call));
            }
            source.append("}\n");
        }
        return source + "}\n";
    }

    private static String failedIn(String source, String output) {
        StringBuilder failed = new StringBuilder();
        for (String method : source.split("@Test void ", -1)) {
            if (output.contains(":" + method.substring(0, method.indexOf('(') + 2))) {
                failed.append(method);
            }
        }
        return failed.toString();
    }
}
