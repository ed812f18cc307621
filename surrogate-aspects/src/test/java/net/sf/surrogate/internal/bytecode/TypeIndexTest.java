package net.sf.surrogate.internal.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

class TypeIndexTest {
    private final TypeIndex types = new TypeIndex(getClass().getClassLoader());

    private void define(String name, String superName) {
        ClassNode type = new ClassNode();
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, superName, null);
        types.add(type);
    }

    @Test
    void aLineageHasTheSuperclassesFirstAndThenEveryInterface() {
        assertThat(types.lineage("java/util/AbstractQueue"))
                .startsWith("java/util/AbstractQueue", "java/util/AbstractCollection", "java/lang/Object")
                .contains("java/util/Queue", "java/util/Collection", "java/lang/Iterable")
                .hasSize(6);
        assertThat(types.get("java/util/Queue").jdk()).isTrue();
        assertThat(types.get(ClassFiles.nameOf(getClass())).jdk()).isFalse();
    }

    @Test
    void anUnknownSuperclassLeavesTheQuestionOpenUntilItIsDefined() {
        define("a/Child", "a/Parent");
        assertThat(types.isSubtype("a/Child", "java/lang/Number")).isFalse();
        assertThat(types.mayBeSubtype("a/Child", "java/util/List")).isTrue();

        define("a/Parent", "java/lang/Number");
        assertThat(types.isSubtype("a/Child", "java/lang/Number")).isTrue();
        assertThat(types.mayBeSubtype("a/Child", "java/util/List")).isFalse();
    }

    @Test
    void aBrokenFileIsAnUnknownType(@TempDir Path root) throws IOException {
        Files.write(root.resolve("Broken.class"), "no class file".getBytes(StandardCharsets.UTF_8));
        try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
            assertThat(new TypeIndex(loader).get("Broken").isKnown()).isFalse();
        }
    }

    @Test
    void anIndexForATransformerAsksNoHandWrittenLoader() {
        ClassLoader handWritten = new ClassLoader(getClass().getClassLoader()) {
            @Override
            public URL getResource(String name) {
                throw new AssertionError("The user's loader was asked for " + name);
            }
        };

        assertThat(TypeIndex.forTransformer(handWritten).get("java/util/List").isKnown())
                .isTrue();
    }
}
