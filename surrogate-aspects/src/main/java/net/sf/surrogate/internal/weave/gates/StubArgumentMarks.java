package net.sf.surrogate.internal.weave.gates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.call.StubArguments;
import net.sf.surrogate.internal.plan.Plan;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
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
public final class StubArgumentMarks {
    private static final String CORE = "net/sf/surrogate/core/";
    private static final Set<String> STUBBING = Set.of("willReturn", "thenReturn", "addReturnValue");

    private StubArgumentMarks() {}

    /** Tells whether the class both stubs something and calls a member that has a planned name. */
    public static boolean mayBeNeededIn(ConstantPool pool, Plan plan) {
        if (Collections.disjoint(pool.methodNamesOn(CORE), STUBBING)) {
            return false;
        }
        for (String name : pool.methodNamesOn("")) {
            if (!plan.named(name).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the class with its marks, or the given bytes if it gets none. No branch is added, so no frame changes.
     */
    public static byte[] addTo(byte[] bytes, Plan plan) {
        try {
            ClassReader reader = new ClassReader(bytes);
            ClassNode type = ClassTrees.parseWrittenCode(reader, 0);
            Map<String, Consumer<ClassVisitor>> marked = new HashMap<>();
            for (MethodNode method : type.methods) {
                for (AbstractInsnNode receiver : receiversOf(stubbingsAfterPlannedCalls(method, plan), type, method)) {
                    String hook = Type.getInternalName(StubArguments.class);
                    method.instructions.insert(
                            receiver, new MethodInsnNode(Opcodes.INVOKESTATIC, hook, "begin", "(Ljava/lang/Object;)V"));
                    method.instructions.insert(receiver, new InsnNode(Opcodes.DUP));
                    marked.put(method.name + method.desc, method::accept);
                }
            }
            return marked.isEmpty() ? bytes : ClassTrees.replaceMethods(reader, marked);
        } catch (RuntimeException tooLargeOrBroken) {
            // The stub then gets the mock's empty value, and a test that fails because of that is told so.
            return bytes;
        }
    }

    /** Finds the calls that stub after a planned member was called in the same statement. */
    private static List<MethodInsnNode> stubbingsAfterPlannedCalls(MethodNode method, Plan plan) {
        List<MethodInsnNode> stubbings = new ArrayList<>();
        boolean sawPlannedCall = false;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call) {
                if (sawPlannedCall && call.owner.startsWith(CORE) && STUBBING.contains(call.name)) {
                    stubbings.add(call);
                }
                sawPlannedCall |= !plan.named(call.name).isEmpty();
            } else if (instruction.getOpcode() == Opcodes.POP) {
                sawPlannedCall = false;
            }
        }
        return stubbings;
    }

    /** Finds the instructions that push the mock or rule that each call stubs. */
    private static List<AbstractInsnNode> receiversOf(
            List<MethodInsnNode> stubbings, ClassNode type, MethodNode method) {
        if (stubbings.isEmpty()) {
            return List.of();
        }
        Frame<SourceValue>[] frames;
        try {
            frames = new Analyzer<>(new SourceInterpreter()).analyze(type.name, method);
        } catch (AnalyzerException odd) {
            return List.of();
        }
        List<AbstractInsnNode> receivers = new ArrayList<>();
        for (MethodInsnNode call : stubbings) {
            Frame<SourceValue> frame = frames[method.instructions.indexOf(call)];
            if (frame != null) {
                receivers.addAll(frame.getStack(frame.getStackSize() - Type.getArgumentCount(call.desc) - 1).insns);
            }
        }
        return receivers;
    }
}
