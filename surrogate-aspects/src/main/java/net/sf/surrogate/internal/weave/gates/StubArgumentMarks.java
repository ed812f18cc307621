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
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.project.Tooling;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Makes test code tell {@link StubArguments} when it computes a stub's value by a call that may reach a mock. */
public final class StubArgumentMarks {
    private static final String CORE = "net/sf/surrogate/core/";
    private static final Set<String> STUBBING = Sets.of("willReturn", "thenReturn", "addReturnValue");

    private StubArgumentMarks() {}

    /** Tells whether the class stubs something. */
    public static boolean mayBeNeededIn(ConstantPool pool) {
        return !Collections.disjoint(pool.methodNamesOn(CORE), STUBBING);
    }

    /** Returns the class with its marks, or the given bytes if it gets none. */
    public static byte[] addTo(byte[] bytes, Plan plan) {
        try {
            ClassReader reader = new ClassReader(bytes);
            ClassNode type = ClassTrees.parseWrittenCode(reader, ClassReader.EXPAND_FRAMES);
            Map<String, Consumer<ClassVisitor>> marked = new HashMap<>();
            for (MethodNode method : type.methods) {
                List<MethodInsnNode> stubbings = stubbingsAfterCalls(method, plan);
                if (!stubbings.isEmpty()) {
                    mark(stubbings, type, method);
                    marked.put(method.name + method.desc, method::accept);
                }
            }
            return marked.isEmpty() ? bytes : ClassTrees.replaceMethods(reader, marked);
        } catch (RuntimeException | AnalyzerException tooLargeOrBroken) {
            // The stub then gets the mock's empty value, and a test that fails because of that is told so.
            return bytes;
        }
    }

    /** Finds the calls that stub after a call that may reach a mock, in the same statement. */
    private static List<MethodInsnNode> stubbingsAfterCalls(MethodNode method, Plan plan) {
        List<MethodInsnNode> stubbings = new ArrayList<>();
        boolean sawCall = false;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call) {
                if (sawCall && call.owner.startsWith(CORE) && STUBBING.contains(call.name)) {
                    stubbings.add(call);
                }
                sawCall |=
                        !Tooling.contains(call.owner) || !plan.named(call.name).isEmpty();
            } else if (instruction.getOpcode() == Opcodes.POP) {
                sawCall = false;
            }
        }
        return stubbings;
    }

    /** Marks where the mock or rule of each call is pushed, and where its arguments end. */
    private static void mark(List<MethodInsnNode> stubbings, ClassNode type, MethodNode method)
            throws AnalyzerException {
        Frame<SourceValue>[] frames = new Analyzer<>(new SourceInterpreter()).analyze(type.name, method);
        List<AbstractInsnNode> receivers = new ArrayList<>();
        for (MethodInsnNode call : stubbings) {
            Frame<SourceValue> frame = frames[method.instructions.indexOf(call)];
            if (frame != null) {
                receivers.addAll(frame.getStack(frame.getStackSize() - Type.getArgumentCount(call.desc) - 1).insns);
            }
        }
        for (AbstractInsnNode receiver : receivers) {
            method.instructions.insert(receiver, hook("begin", "(Ljava/lang/Object;)V"));
            method.instructions.insert(receiver, new InsnNode(Opcodes.DUP));
        }
        for (MethodInsnNode call : stubbings) {
            method.instructions.insertBefore(call, hook("end", "()V"));
        }
        abandonOnFailure(type, method);
    }

    /**
     * Ends the evaluation where an argument's exception lands: in each of the method's handlers, or else as it leaves the
     * method. The verifier allows no such handler around a constructor, whose failure ends the test in any case.
     */
    private static void abandonOnFailure(ClassNode type, MethodNode method) {
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            method.instructions.insertBefore(ClassTrees.after(block.handler), hook("abandon", "()V"));
        }
        if (!method.name.equals(MockedMember.CONSTRUCTOR)) {
            ClassTrees.atEachThrow(type, method, Lists.of(hook("abandon", "()V")));
        }
    }

    private static MethodInsnNode hook(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(StubArguments.class), name, descriptor);
    }
}
