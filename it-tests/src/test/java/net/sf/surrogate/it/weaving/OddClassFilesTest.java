package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.it.kit.Java8.mapOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import net.sf.surrogate.it.kit.Jvm;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Classes that javac does not write today, or that are at the JVM's limits. */
class OddClassFilesTest {
    @TempDir
    Path folder;

    static byte[] edited(byte[] bytes, int parsing, Consumer<ClassNode> edit) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, parsing);
        edit.accept(type);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static MethodNode method(ClassNode type, String name) {
        return type.methods.stream()
                .filter(method -> method.name.equals(name))
                .findFirst()
                .get();
    }

    @Test
    void everyVersionFromJava1OnIsGated() {
        Map<String, Integer> versions = mapOf(
                "V1", Opcodes.V1_1, "V4", Opcodes.V1_4, "V5", Opcodes.V1_5, "V6", Opcodes.V1_6, "V6Bare", Opcodes.V1_6);
        StringBuilder source = new StringBuilder(Jvm.IMPORTS);
        StringBuilder tests = new StringBuilder();
        for (String name : versions.keySet()) {
            source.append("""
                    class % {
                        static long own() { return 1; }
                        static long sum(int rounds) {
                            long sum = 0;
                            for (int i = 0; i < rounds; i++) {
                                sum += own() + Long.parseLong(System.getProperty("none", "10")) + new Random(i > 0 ? 1 : 2).nextInt(1);
                            }
                            return sum;
                        }
                        static long subroutine() { return 0; }
                    }
                    """.replace("%", name));
            tests.append("""
                    @Test void in%(@MockMethodOf(type = %.class, name = "own") MockMethod own) {
                        own.willCallReal();
                        assertEquals(22, %.sum(2));
                        own.willReturn(2);
                        property.willReturn("30");
                        random.willReturn(new Random() { public int nextInt(int bound) { return 400; } });
                        assertEquals(864, %.sum(2));
                        assertEquals("%".equals("V6") ? 0 : 30, %.subroutine());
                    }
                    """.replace("%", name));
        }
        Jvm jvm = new Jvm(folder).compile("Tests", source + """
                class Tests {
                    @MockMethodOf(type = System.class, name = "getProperty", params = {String.class, String.class}) MockMethod property;
                    @MockMethodOf(type = Random.class, name = "<init>", params = long.class) MockMethod random;
                    @BeforeEach void spy() { property.willCallReal(); random.willCallReal(); }
                """ + tests + "}");
        versions.forEach((name, version) -> {
            boolean framed = name.equals("V6");
            jvm.edit(
                    name + ".class",
                    bytes -> edited(bytes, framed ? 0 : ClassReader.SKIP_FRAMES, type -> {
                        type.version = version;
                        if (!framed) {
                            callInSubroutine(method(type, "subroutine"));
                        }
                    }));
        });

        assertThat(jvm.run("Tests")).isEqualToIgnoringNewLines("passed=5 failed=0");
    }

    /** As a finally block was compiled before Java 6. */
    private static void callInSubroutine(MethodNode method) {
        Label subroutine = new Label();
        method.instructions.clear();
        method.visitJumpInsn(Opcodes.JSR, subroutine);
        method.visitVarInsn(Opcodes.ALOAD, 1);
        method.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Long", "parseLong", "(Ljava/lang/String;)J", false);
        method.visitInsn(Opcodes.LRETURN);
        method.visitLabel(subroutine);
        method.visitVarInsn(Opcodes.ASTORE, 0);
        method.visitLdcInsn("none");
        method.visitLdcInsn("10");
        String text = "Ljava/lang/String;";
        method.visitMethodInsn(
                Opcodes.INVOKESTATIC, "java/lang/System", "getProperty", "(" + text + text + ")" + text, false);
        method.visitVarInsn(Opcodes.ASTORE, 1);
        method.visitVarInsn(Opcodes.RET, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {Opcodes.V1_4, Opcodes.V1_8})
    void aMockIsReachedAmongTheArgumentsOfAConstructor(int version) {
        Jvm jvm = new Jvm(folder).compile("Tests", Jvm.IMPORTS + """
                class Pair { final String both; Pair(String first, long between, String second) { both = first.concat(second); } }
                class Label extends Pair {
                    final String caught;
                    Label(boolean plain) {
                        super(System.getProperty("none", "a"), 1, plain ? "-" : new String(System.lineSeparator()));
                        String message;
                        try { message = System.getProperty("none", null).trim(); } catch (NullPointerException e) { message = "caught"; }
                        caught = message;
                    }
                    static String made() { return new Pair(new String(System.lineSeparator()), 2, System.getProperty("none", "a")).both; }
                    static int twice() { return new String(System.lineSeparator().toCharArray()).length() + new Random(5L).nextInt(1); }
                }
                class Tests {
                    @Test void first(@MockAllOf(type = System.class, name = "getProperty") MockGroup system) {
                        system.method("getProperty", String.class, String.class).willReturn("x");
                        Label label = new Label(true);
                        assertEquals("x- x", label.both + " " + label.caught);
                        assertEquals(System.lineSeparator() + "x", Label.made());
                    }
                    @Test void afterOneThatIsNotMocked(@MockMethodOf(type = Random.class, name = "<init>", params = long.class) MockMethod random) {
                        random.willCallReal().expectCalls(1);
                        assertEquals(System.lineSeparator().length(), Label.twice());
                    }
                    @Test void second(@MockMethodOf(type = System.class, name = "lineSeparator") MockMethod separator) {
                        separator.willReturn("|");
                        Label label = new Label(false);
                        assertEquals("a| caught |a", label.both + " " + label.caught + " " + Label.made());
                        assertEquals("a|", org.mockito.Mockito.spy(label).both);
                    }
                }
                """);
        jvm.edit(
                "Label.class",
                bytes -> edited(
                        bytes, version == Opcodes.V1_8 ? 0 : ClassReader.SKIP_FRAMES, type -> type.version = version));

        assertThat(jvm.run("Tests")).endsWith("passed=3 failed=0" + System.lineSeparator());
    }

    @Test
    void whatKotlinWritesIsGated() {
        Jvm jvm = new Jvm(folder).compile("Tests", Jvm.IMPORTS + """
                class Sized { int size() { return 1; } }
                class Flagged extends Sized { int size() { return 2; } }
                class Sheep implements Cloneable {
                    static int[] copy(int[] all) { return all.clone(); }
                    Object twin() throws Exception { return clone(); }
                }
                class Tests {
                    @Test void aBodyThatIsFlaggedAsABridge(@MockMethodOf(type = Sized.class, name = "size") MockMethod size) {
                        assertEquals(0, new Flagged().size());
                    }
                    @Test void anArraysCloneThatNamesObject(@MockMethodOf(type = Sheep.class, name = "clone") MockMethod clone)
                            throws Exception {
                        assertArrayEquals(new int[] {7}, Sheep.copy(new int[] {7}));
                        assertNull(new Sheep().twin());
                    }
                }
                """);
        jvm.edit("Flagged.class", bytes -> edited(bytes, 0, type -> method(type, "size").access |= Opcodes.ACC_BRIDGE));
        jvm.edit(
                "Sheep.class",
                bytes -> edited(
                        bytes,
                        0,
                        type -> method(type, "copy").instructions.forEach(instruction -> {
                            if (instruction instanceof MethodInsnNode call) {
                                call.owner = "java/lang/Object";
                            }
                        })));

        assertThat(jvm.run("Tests")).isEqualToIgnoringNewLines("passed=2 failed=0");
    }

    @Test
    void aMethodWithNoRoomForBranchesStillHasEveryCallMocked() {
        String calls =
                StringUtils.repeat("sum += Math.abs(-1L); sum += new Box(true).size; sum += text.length();", 1_200);
        Jvm jvm = new Jvm(folder).compile("Tests", Jvm.IMPORTS + String.format("""
                class Box { int size; Box(boolean full) { size = full ? 10 : 20; } }
                class Large { static long sum(String text) { long sum = 0; %s return sum; } }
                class Tests {
                    @Test void test(
                            @MockMethodOf(type = Math.class, name = "abs", params = long.class) MockMethod abs,
                            @MockMethodOf(type = Box.class, name = "<init>") MockMethod box,
                            @MockMethodOf(type = String.class, name = "length") MockMethod length) {
                        box.willCallReal();
                        box.given(true).willReturn(new Box(false));
                        abs.willReturn(2);
                        length.willReturn(300);
                        assertEquals(1_200 * 322, Large.sum(""));
                        Arrays.asList(abs, box, length).forEach(SurrogateManager.getInstance()::removeMockMethod);
                        assertEquals(1_200 * 11, Large.sum(""));
                    }
                }
                """, calls));

        assertThat(jvm.run("Tests")).isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    @Test
    void aResultOfATypeThatTheCallerCannotNameAndTheProjectsOwnAspect() {
        Jvm jvm = new Jvm(folder).compile("Vault", """
                        package bank;
                        class Key {}
                        public interface Vault {
                            Key[] keys();
                            static Vault standard() { return () -> new Key[2]; }
                        }
                        """).compile("Tests", Jvm.IMPORTS + """
                        @org.aspectj.lang.annotation.Aspect class Timing {
                            @org.aspectj.lang.annotation.Around("bean(*Service)") public Object around() { return System.nanoTime(); }
                            @org.aspectj.lang.annotation.Around("bean(*Service)") public Object other() { return "real"; }
                        }
                        class Tests {
                            @Test void hidden(@MockMethodOf(type = bank.Vault.class, name = "keys") MockMethod keys) {
                                keys.willCallReal().expectCalls(1);
                                Object[] found = bank.Vault.standard().keys();
                                assertEquals(2, found.length);
                            }
                            @Test void aspect(
                                    @MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock,
                                    @MockMethodOf(type = Timing.class, name = "other") MockMethod other) {
                                assertEquals(0L, new Timing().around());
                                assertNull(new Timing().other());
                            }
                        }
                        """);

        assertThat(jvm.run("Tests")).isEqualToIgnoringNewLines("passed=2 failed=0");
    }
}
