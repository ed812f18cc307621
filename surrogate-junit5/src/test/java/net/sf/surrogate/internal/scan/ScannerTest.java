package net.sf.surrogate.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.plan.MemberSelector;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.project.Root;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SuppressStaticInit;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class ScannerTest {
    private static final MemberSelector CLOCK = new MemberSelector.Named("java/lang/System", "nanoTime", "()");
    private static final ClassLoader LOADER = ScannerTest.class.getClassLoader();

    @TempDir
    Path folder;

    @SuppressStaticInit(Sample.class)
    static class Sample {
        @MockMethodOf(
                type = System.class,
                name = "nanoTime",
                params = {})
        MockMethod clock;

        @SurrogateMock(returnedBy = Thread.class)
        Random random;

        MockMethod byHand(@MockAllOf(type = Math.class, name = "a*") MockGroup math) throws NoSuchMethodException {
            return new MockMethod(UUID.class, "randomUUID");
        }
    }

    private static byte[] bytesOf(Class<?> type) {
        return ClassFiles.read(LOADER, ClassFiles.nameOf(type));
    }

    /** The entry under test comes first, so that the good class shows that the scan went on. */
    private Findings scanWith(String name, byte[] entry) throws IOException {
        Path file = Files.write(folder.resolve(name), entry);
        Files.write(folder.resolve("Good.class"), bytesOf(Sample.class));
        List<Root> roots = Stream.of(name.endsWith(".jar") ? file : folder, folder)
                .map(Path::toFile)
                .map(Root::new)
                .collect(Collectors.toList());
        Findings findings = Scanner.scan(roots, LOADER, new TypeIndex(LOADER));
        assertThat(findings.selectors()).contains(CLOCK);
        return findings;
    }

    @Test
    void findsAnnotationsAndConstantConstructions() throws IOException {
        Findings findings = scanWith("notes.txt", new byte[1]);

        assertThat(findings.selectors())
                .containsExactlyInAnyOrder(
                        CLOCK,
                        new MemberSelector.Named("java/util/UUID", "randomUUID", null),
                        new MemberSelector.Matching("java/lang/Math", "a*", false, false),
                        new MemberSelector.Named("java/util/Random", "<init>", null),
                        new MemberSelector.Returning("java/util/Random", "java/util/Random", true),
                        new MemberSelector.Returning("java/lang/Thread", "java/util/Random", false));
        assertThat(findings.suppressed()).containsExactly(ClassFiles.nameOf(Sample.class));
        assertThat(findings.skipped()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 200, 1_200})
    void skipsATruncatedClass(int length) throws IOException {
        assertThat(scanWith("Cut.class", Arrays.copyOf(bytesOf(Sample.class), length))
                        .skipped())
                .singleElement()
                .asString()
                .startsWith("Cut.class: ");
    }

    @Test
    void skipsAClassNewerThanAsmKnows() throws IOException {
        byte[] future = bytesOf(Sample.class);
        future[7] = 120;

        assertThat(scanWith("Future.class", future).skipped())
                .singleElement()
                .asString()
                .contains("Future.class", "version 120");
    }

    @Test
    void reportsAMissingSuperclass() throws IOException {
        ClassWriter orphan = new ClassWriter(0);
        orphan.visit(Opcodes.V17, 0, "Child", null, "gone/Parent", null);

        assertThat(scanWith("Child.class", orphan.toByteArray()).skipped())
                .containsExactly("gone/Parent.class: it is missing, and Child extends it");
    }

    @Test
    void readsNamesBeyondAsciiAfterConstantsOfTwoSlots() throws IOException {
        ClassWriter orphan = new ClassWriter(0);
        orphan.newConst(1L);
        orphan.newConst(2d);
        orphan.visit(Opcodes.V17, 0, "Child", null, "gone/Bl\u00e5\ud835\udc9c", null);

        assertThat(scanWith("Child.class", orphan.toByteArray()).skipped())
                .containsExactly("gone/Bl\u00e5\ud835\udc9c.class: it is missing, and Child extends it");
    }

    @Test
    void skipsAFileOfZeros() throws IOException {
        assertThat(scanWith("Zeros.class", new byte[100]).skipped())
                .singleElement()
                .asString()
                .endsWith("it is no class file");
    }

    @Test
    void skipsABrokenJar() throws IOException {
        assertThat(scanWith("broken.jar", new byte[] {'P', 'K', 3, 4, 0}).skipped())
                .singleElement()
                .asString()
                .contains("broken.jar: java.util.zip.ZipException");
    }

    @Test
    void survivesSeededMutationsOfTheProjectsOwnClasses() throws IOException {
        Random random = new Random(20_261_221);
        List<Class<?>> originals =
                Arrays.asList(Sample.class, ScannerTest.class, DeclarationReader.class, MockMethod.class);
        int mutants = 2_000;
        for (int mutant = 0; mutant < mutants; mutant++) {
            byte[] bytes = bytesOf(originals.get(mutant % originals.size()));
            for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            Files.write(folder.resolve("A" + mutant + ".class"), bytes);
        }

        Findings findings = scanWith("notes.txt", new byte[1]);

        assertThat(findings.skipped()).hasSizeBetween(mutants / 10, mutants);
        Plan plan = Plan.of(findings.selectors(), findings.suppressed(), new TypeIndex(LOADER));
        assertThat(plan.named("nanoTime")).hasSize(1);
    }
}
