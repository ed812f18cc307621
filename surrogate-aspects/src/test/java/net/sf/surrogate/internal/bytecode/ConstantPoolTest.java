package net.sf.surrogate.internal.bytecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class ConstantPoolTest {
    /** A long and a double each take two places in the pool, so they come before what the tests look for. */
    private static byte[] classFile(int version, String text) {
        ClassWriter writer = new ClassWriter(0);
        writer.newConst(1L);
        writer.newConst(2.0);
        writer.visit(version, Opcodes.ACC_PUBLIC, "a/Café", null, "a/Base", new String[] {"a/Open"});
        writer.newMethod("b/Till", "zähle", "()V", false);
        writer.newMethod("b/Drawer", "open", "()V", true);
        writer.newMethod("a/Base", "elsewhere", "()V", false);
        writer.newField("b/Till", "field", "I");
        writer.newConst(text);
        return writer.toByteArray();
    }

    /** No ASM knows version 120, which is that of Java 76. */
    @ParameterizedTest
    @ValueSource(ints = {Opcodes.V1_1, Opcodes.V17, Opcodes.V21 | Opcodes.V_PREVIEW, 120})
    void aFileOfAnyVersionIsReadAndLeftAsItWas(int version) {
        ConstantPool pool = new ConstantPool(classFile(version, "c/OnlyText"));

        assertThat(pool.superName()).isEqualTo("a/Base");
        assertThat(pool.interfaces()).containsExactly("a/Open");
        assertThat(pool.classNames()).containsExactlyInAnyOrder("a/Café", "a/Base", "a/Open", "b/Till", "b/Drawer");
        assertThat(pool.methodNamesOn("b/")).containsExactlyInAnyOrder("zähle", "open");
        assertThat(pool.file()).isEqualTo(classFile(version, "c/OnlyText"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "größe", "合計", "𝒳", "a\0b"})
    void aTextIsFoundByItsHashInAnyScript(String text) {
        int hash = ClassFiles.asStored(text).hashCode();

        assertThat(new ConstantPool(classFile(Opcodes.V17, text)).textHashes()).contains(hash);
        assertThat(new ConstantPool(classFile(Opcodes.V17, text + "s")).textHashes())
                .doesNotContain(hash);
    }

    @Test
    void whatIsNoClassFileIsRefused() {
        byte[] unmarked = classFile(Opcodes.V17, "");
        unmarked[0] = 0;

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ConstantPool(unmarked))
                .withMessage("it is no class file");
        assertThatRuntimeException().isThrownBy(() -> new ConstantPool(new byte[0]));
        assertThatRuntimeException().isThrownBy(() -> new ConstantPool(Arrays.copyOf(classFile(Opcodes.V17, ""), 40)));
    }
}
