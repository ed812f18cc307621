package net.sf.surrogate.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.sf.surrogate.internal.classfile.Checksum;
import net.sf.surrogate.internal.classfile.Root;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two builds of Surrogate may differ in one byte, and in no name, size or date. */
class RootContentTest {
    @TempDir
    Path folder;

    private static long sumOf(Path root) throws IOException {
        Checksum sum = new Checksum();
        RootContent.addTo(sum, new Root(root.toFile()));
        return sum.value();
    }

    private long sumOfJar(String comment, int... classes) throws IOException {
        Path jar = Files.createTempFile(folder, "build", ".jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.setComment(comment);
            for (int i = 0; i < classes.length; i++) {
                CRC32 crc = new CRC32();
                crc.update(classes[i]);
                ZipEntry entry = new ZipEntry("Class" + i + ".class");
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(1);
                entry.setCrc(crc.getValue());
                out.putNextEntry(entry);
                out.write(classes[i]);
            }
        }
        return sumOf(jar);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a comment"})
    void aJarsSumFollowsEachEntry(String comment) throws IOException {
        assertThat(sumOfJar(comment, 1, 2, 3))
                .isEqualTo(sumOfJar(comment, 1, 2, 3))
                .isNotIn(sumOfJar(comment, 9, 2, 3), sumOfJar(comment, 1, 9, 3), sumOfJar(comment, 1, 2, 9));
    }

    @Test
    void aFoldersSumFollowsItsClasses() throws IOException {
        Path type = Files.createDirectory(folder.resolve("acme")).resolve("Type.class");
        Files.write(type, new byte[] {1});
        long before = sumOf(folder);
        assertThat(sumOf(folder)).isEqualTo(before);

        Files.write(type, new byte[] {2});

        assertThat(sumOf(folder)).isNotEqualTo(before);
    }
}
