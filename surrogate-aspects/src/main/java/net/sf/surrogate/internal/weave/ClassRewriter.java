package net.sf.surrogate.internal.weave;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.classfile.AdvisedSite;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.gate.GateTable;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.PlannedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Makes the changes to one class that need no AspectJ: those to its uses of Surrogate, and then its gates. */
final class ClassRewriter {
    private final RewriteTask task;
    private final Plan plan;
    private final TypeIndex types;
    private boolean hadFailure;

    ClassRewriter(RewriteTask task, TypeIndex types) {
        this.task = task;
        this.types = types;
        plan = new Plan(task.members(), Set.of());
    }

    /** The picked sites are what {@code surrogate.pointcut} picks out, if the class came too early for AspectJ. */
    RewrittenClass rewrite(Set<AdvisedSite> picked, GateTable gates, WeavingFailures failures) {
        byte[] changed = replaceLambdas(markStubArguments(task));
        byte[] bytes = changed == null ? task.bytes() : changed;
        boolean hasCalls = !picked.isEmpty() || plan.isNamedIn(task.pool());
        // Another agent may redefine a class from bytes that have our gates already.
        if (!(hasCalls || task.suppressible() || plan.isDeclaredIn(task.name()))
                || ClassFiles.contains(bytes, gates.gateName())) {
            return new RewrittenClass(changed, List.of());
        }
        ClassReader reader = new ClassReader(bytes);
        ClassNode type = GatedClass.parse(reader, hasCalls ? null : plan);
        GatedClass gated = new GatedClass(reader, type, failures);
        gated.addGates(new GateFinder(type, plan, types, task.withCalls(), picked), task.suppressible(), gates);
        byte[] written = gated.write();
        hadFailure = gated.hadFailure();
        return new RewrittenClass(written == null ? changed : written, gated.places());
    }

    /** Null for a class that needs no such mark. */
    static byte @Nullable [] markStubArguments(RewriteTask task) {
        if (!task.withCalls()) {
            return null;
        }
        Set<String> planned = new HashSet<>();
        for (PlannedMember member : task.members()) {
            planned.add(member.method().name());
        }
        if (task.anyConstructor()) {
            planned.add(MockedMember.CONSTRUCTOR);
        }
        try {
            return StubArgumentMarks.addTo(task.pool(), planned);
        } catch (RuntimeException tooLargeOrBroken) {
            // The stub then gets the mock's empty value, and a test that fails of that is told.
            return null;
        }
    }

    private byte @Nullable [] replaceLambdas(byte @Nullable [] marked) {
        try {
            byte[] replaced = WrittenCallLambdas.replaceIn(marked == null ? task.bytes() : marked);
            return replaced == null ? marked : replaced;
        } catch (RuntimeException tooLargeOrBroken) {
            // They are then made and read as any other.
            return marked;
        }
    }

    /** Whether something was left without its gate. Each run has to find that out, to tell its tests. */
    boolean hadFailure() {
        return hadFailure;
    }
}
