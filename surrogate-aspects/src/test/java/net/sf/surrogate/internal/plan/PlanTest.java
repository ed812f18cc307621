package net.sf.surrogate.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class PlanTest {
    static class Base {
        static Till shared() {
            return new Till();
        }

        void put(int amount) {}

        void put(long amount) {}
    }

    static class Till extends Base {
        static Till open() {
            return shared();
        }

        @Override
        void put(int amount) {}

        Till copy() {
            return open();
        }
    }

    private static final String TILL = ClassFiles.nameOf(Till.class);

    private final TypeIndex types = new TypeIndex(getClass().getClassLoader());

    private List<String> selected(MemberSelector selector) {
        return selector.members(types).stream()
                .map(member -> member.declarer().substring(member.declarer().indexOf('$') + 1) + "."
                        + member.method().name() + member.method().parameters())
                .collect(Collectors.toList());
    }

    private Plan planOf(String type, String name) {
        return Plan.of(Arrays.asList(new MemberSelector.Named(type, name, null)), Collections.emptySet(), types);
    }

    private static ConstantPool callerOf(String owner, String name) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "a/Caller", null, "java/lang/Object", null);
        writer.newMethod(owner, name, "()V", false);
        return new ConstantPool(writer.toByteArray());
    }

    @Test
    void aNameSelectsInheritedOverloadsButNoInheritedConstructor() {
        assertThat(selected(new MemberSelector.Named(TILL, "put", null))).containsOnly("Till.put(I)", "Base.put(J)");
        assertThat(selected(new MemberSelector.Named(TILL, "put", "(J)"))).containsOnly("Base.put(J)");
        assertThat(selected(new MemberSelector.Named(TILL, "<init>", null))).containsOnly("Till.<init>()");
        assertThat(selected(new MemberSelector.Named("a/Missing", "put", null))).isEmpty();
    }

    @Test
    void aPatternSelectsOnlyWhatTheTypeItselfDeclares() {
        assertThat(selected(new MemberSelector.Matching(TILL, "*", false, false)))
                .containsOnly("Till.open()", "Till.put(I)", "Till.copy()");
        assertThat(selected(new MemberSelector.Matching(TILL, "*", true, false)))
                .containsOnly("Till.open()");
    }

    @Test
    void anObjectReplacesItsTypesOwnFactoriesOrAllOfALocators() {
        assertThat(selected(new MemberSelector.Returning(TILL, TILL, true))).containsOnly("Till.open()");
        assertThat(selected(new MemberSelector.Returning(TILL, TILL, false)))
                .containsOnly("Till.open()", "Till.copy()", "Base.shared()");
    }

    @Test
    void constructorsAreSkippedUpToTheFirstClassOfTheJdk() {
        assertThat(selected(new MemberSelector.SkippedConstructors(TILL)))
                .containsOnly("Till.<init>()", "Base.<init>()");
    }

    @Test
    void aCallerIsWovenForAJdkMethodOrAConstructorButNotForAStaticBody() {
        assertThat(planOf("java/io/File", "delete").isNamedIn(callerOf("java/io/File", "delete")))
                .isTrue();
        assertThat(planOf("java/io/File", "delete").isNamedIn(callerOf("java/io/File", "deleteOnExit")))
                .isFalse();
        assertThat(planOf(TILL, "<init>").isNamedIn(callerOf(TILL, "<init>"))).isTrue();
        assertThat(planOf(TILL, "<init>").isNamedIn(callerOf("a/Other", "<init>")))
                .isFalse();
        assertThat(planOf(TILL, "open").isNamedIn(callerOf(TILL, "open"))).isFalse();
    }

    @Test
    void aSubclassMayHoldTheBodyOfAnInstanceMethodButNotOfAStaticOne() {
        String base = ClassFiles.nameOf(Base.class);

        assertThat(planOf(base, "put").hasBodiesIn(Till.class)).isTrue();
        assertThat(planOf(base, "shared").hasBodiesIn(Till.class)).isFalse();
        assertThat(planOf(base, "shared").hasBodiesIn(Base.class)).isTrue();
    }

    @Test
    void joiningMakesAWiderPlanAndChangesNeitherPart() {
        Plan mocks = planOf(TILL, "open");
        Plan suppresses = new Plan(Arrays.asList(), Collections.singleton("a/Licence"));
        Plan both = mocks.and(suppresses);

        assertThat(Arrays.asList(mocks, suppresses)).allMatch(both::includes).noneMatch(part -> part.includes(both));
        assertThat(Arrays.asList(TILL, "a/Licence")).allMatch(both::isDeclaredIn);
    }
}
