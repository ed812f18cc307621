package net.sf.surrogate.internal.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

class LastCallsTest {
    interface Samples {
        int one();

        int two(int value);

        default void discarded() {
            one();
            two(one());
        }

        default Object boxed() {
            return one();
        }

        default int stored() {
            int result = one();
            return result;
        }

        default int chosen(boolean first) {
            return first ? one() : two(0);
        }

        default int added() {
            return one() + 1;
        }

        default String concatenated() {
            return "n" + one();
        }

        default int another(int other) {
            one();
            return other;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "discarded, two",
        "boxed, one",
        "stored, one",
        "chosen, one two",
        "added, ''",
        "concatenated, ''",
        "another, ''"
    })
    void aCallIsLastIfNothingIsDoneWithItsResult(String sample, String calls) throws IOException {
        MethodNode method = ClassTrees.parse(new ClassReader(Samples.class.getName()), 0).methods.stream()
                .filter(candidate -> candidate.name.equals(sample))
                .findFirst()
                .get();

        assertThat(lastCalls(method)).isEqualTo(calls);
    }

    @Test
    void whatKotlinAndJacocoAddAfterACallDoesNotCount() {
        MethodNode method = new MethodNode();
        method.visitMethodInsn(Opcodes.INVOKESTATIC, "a/Till", "open", "()Ljava/lang/Object;", false);
        method.visitLdcInsn("open(...)");
        method.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                "kotlin/jvm/internal/Intrinsics",
                "checkNotNullExpressionValue",
                "(Ljava/lang/Object;Ljava/lang/String;)V",
                false);
        method.visitFieldInsn(Opcodes.GETSTATIC, "kotlin/Unit", "INSTANCE", "Lkotlin/Unit;");
        method.visitVarInsn(Opcodes.ALOAD, 0);
        IntStream.of(Opcodes.ICONST_3, Opcodes.ICONST_1, Opcodes.BASTORE, Opcodes.ARETURN)
                .forEach(method::visitInsn);

        assertThat(lastCalls(method)).isEqualTo("open");
    }

    private static String lastCalls(MethodNode method) {
        return String.join(
                " ", LastCalls.of(method).stream().map(call -> call.name).collect(Collectors.toList()));
    }
}
