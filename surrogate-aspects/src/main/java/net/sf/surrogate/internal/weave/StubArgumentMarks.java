package net.sf.surrogate.internal.weave;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.dispatch.StubArguments;
import net.sf.surrogate.internal.plan.Plan;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Makes test code tell {@link StubArguments} when it computes a stub's value by calling a planned member. */
final class StubArgumentMarks {
    private static final String CORE = "net/sf/surrogate/core/";
    private static final Set<String> STUBBING = Set.of("willReturn", "thenReturn", "addReturnValue");

    private StubArgumentMarks() {}

    /** Null for a class that has no such call. No branch is added, so no frame changes. */
    static byte @Nullable [] addTo(byte[] bytes, Plan plan) {
        if (!ClassFiles.contains(bytes, CORE)) {
            return null;
        }
        ClassReader reader = new ClassReader(bytes);
        ClassNode type = ClassTrees.parse(reader, 0);
        boolean marked = false;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode receiver : receiversIn(type, method, plan)) {
                String hook = Type.getInternalName(StubArguments.class);
                method.instructions.insert(
                        receiver, new MethodInsnNode(Opcodes.INVOKESTATIC, hook, "begin", "(Ljava/lang/Object;)V"));
                method.instructions.insert(receiver, new InsnNode(Opcodes.DUP));
                marked = true;
            }
        }
        return marked ? ClassTrees.write(type) : null;
    }

    /** The instructions that push the mock or rule that is stubbed. */
    private static List<AbstractInsnNode> receiversIn(ClassNode type, MethodNode method, Plan plan) {
        List<AbstractInsnNode> receivers = new ArrayList<>(0);
        Frame<SourceValue>[] frames = null;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call
                    && call.owner.startsWith(CORE)
                    && STUBBING.contains(call.name)
                    && followsPlannedCall(call, plan)) {
                try {
                    frames = frames == null
                            ? new Analyzer<>(new SourceInterpreter()).analyze(type.name, method)
                            : frames;
                } catch (AnalyzerException odd) {
                    return List.of();
                }
                Frame<SourceValue> frame = frames[method.instructions.indexOf(call)];
                if (frame != null) {
                    receivers.addAll(frame.getStack(frame.getStackSize() - Type.getArgumentCount(call.desc) - 1).insns);
                }
            }
        }
        return receivers;
    }

    /** A quick look back over the statement, which spares nearly every method the analysis. */
    private static boolean followsPlannedCall(MethodInsnNode stubbing, Plan plan) {
        for (AbstractInsnNode before = stubbing.getPrevious();
                before != null && before.getOpcode() != Opcodes.POP;
                before = before.getPrevious()) {
            if (before instanceof MethodInsnNode call && !plan.named(call.name).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
