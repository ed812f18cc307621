package net.sf.surrogate.internal.weave;

import java.util.List;
import net.sf.surrogate.internal.classfile.ConstantPool;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.PlannedMember;

/**
 * All that decides how one class is rewritten, beside the types that are looked up on the way. {@link ClassRewriter} is
 * given nothing else, so this is what a cached result is filed under.
 *
 * @param members the planned ones that the class file names
 * @param withCalls whether its calls are gated, and not just its bodies
 * @param suppressible whether its initialiser gets a gate
 * @param anyConstructor whether any constructor is planned, since what it creates may create that
 */
record RewriteTask(
        String name,
        ConstantPool pool,
        List<PlannedMember> members,
        boolean withCalls,
        boolean suppressible,
        boolean anyConstructor) {

    static RewriteTask of(String name, ConstantPool pool, Plan plan, boolean withCalls) {
        return new RewriteTask(
                name,
                pool,
                plan.concerning(pool),
                withCalls,
                plan.suppresses(name),
                !plan.named(MockedMember.CONSTRUCTOR).isEmpty());
    }

    /** Whether the class may stub something, or write a call. */
    static boolean usesSurrogate(ConstantPool pool) {
        return pool.namesClassIn("net/sf/surrogate/core/") || pool.namesClassIn("net/sf/surrogate/junit5/");
    }

    byte[] bytes() {
        return pool.file();
    }

    /** All but the bytes. No name in a class file has a dot, so that separates them. */
    String description() {
        StringBuilder text = new StringBuilder(name + "." + withCalls + suppressible + anyConstructor);
        for (PlannedMember member : members) {
            for (String word : member.words()) {
                text.append('.').append(word);
            }
        }
        return text.toString();
    }
}
