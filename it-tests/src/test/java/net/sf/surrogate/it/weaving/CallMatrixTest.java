package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.it.kit.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Every kind of member, by every kind of call, when stubbed, spied on and left real. Each runs as a compiled test. */
class CallMatrixTest {
    /** A class {@code @} whose {@code get()} yields the result of {@code CALL} or {@code REFERENCE}. */
    private static final Map<String, String> CALLS = new TreeMap<>(mapOf(
            "direct", "class @ { static String get() { return CALL; } }",
            "lambda", "class @ { static String get() { Supplier<String> s = () -> CALL; return s.get(); } }",
            "reference", "class @ { static String get() { return REFERENCE; } }",
            "staticInitialiser", "class @ { static final String V = CALL; static String get() { return V; } }",
            "instanceInitialiser", "class @ { final String v = CALL; static String get() { return new @().v; } }",
            "superArgument",
                    "class @ extends Error { @() { super(CALL); } static String get() { return new @().getMessage(); } }",
            "interfaceInitialiser", "interface @ { String V = CALL; static String get() { return V; } }",
            "initialisationCycle",
                    "class @B { static final String V = @.early(); } class @ extends @B {"
                            + " static String early() { return CALL; } static String get() { return V; } }"));

    private enum Mode {
        STUBBED("m.willReturn(stub);", "mock", 1),
        SPIED("m.willCallReal();", "real", 1),
        REAL("SurrogateManager.getInstance().removeMockMethod(m);", "real", 0);

        final String setUp;
        final String result;
        final int calls;

        Mode(String setUp, String result, int calls) {
            this.setUp = setUp;
            this.result = result;
            this.calls = calls;
        }
    }

    private final StringBuilder types = new StringBuilder();
    private final StringBuilder tests = new StringBuilder();
    private int count;

    private void add(MemberKind member, String row, String callName, String callTemplate, Mode mode) {
        String caller = row + "_" + callName + "_" + mode;
        types.append(callTemplate
                .replace("@", caller)
                .replace("CALL", member.call())
                .replace("REFERENCE", member.reference())
                .replace("$", row));
        tests.append(String.format(
                        """
                @Test @DisplayName("%s, %s, %s") void %s(@MockMethodOf(%s) MockMethod m) {
                    m.willCallReal(); Object stub = %s; m.reset();
                    %s
                    assertThat(%s.get()).isEqualTo("%s");
                    assertThat(m).wasCalledTimes(%d);
                }
                """,
                        member.name(),
                        callName,
                        mode,
                        caller,
                        member.mock(),
                        member.stub(),
                        mode.setUp,
                        caller,
                        mode.result,
                        mode.calls)
                .replace("$", row));
        count++;
    }

    @Test
    void everyCellTakesEffectAndCountsOnce(@TempDir Path folder) {
        List<MemberKind> members = MemberKind.all().stream()
                .filter(kind ->
                        JRE.currentVersionNumber() >= 17 || !kind.declarations().startsWith("record"))
                .collect(Collectors.toList());
        for (int i = 0; i < members.size(); i++) {
            MemberKind member = members.get(i);
            String row = "Row" + i;
            types.append(member.declarations().replace("$", row)).append('\n');
            CALLS.forEach((name, template) ->
                    Stream.of(Mode.values()).forEach(mode -> add(member, row, name, template, mode)));
        }
        Jvm jvm = new Jvm(folder).compile("Matrix", """
                import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
                import java.util.*;
                import java.util.function.*;
                import net.sf.surrogate.core.*;
                import net.sf.surrogate.junit5.*;
                import org.junit.jupiter.api.*;
                """ + types + "class Matrix {" + tests + "}");

        assertThat(count).isEqualTo(members.size() * CALLS.size() * 3);
        assertThat(jvm.run("Matrix")).isEqualToIgnoringNewLines("passed=" + count + " failed=0");
    }
}
