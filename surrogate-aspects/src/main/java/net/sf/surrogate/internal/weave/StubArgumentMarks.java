package net.sf.surrogate.internal.weave;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.classfile.ConstantPool;
import net.sf.surrogate.internal.dispatch.StubArguments;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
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

    /**
     * Null for a class that has no such call. No branch is added, so no frame changes.
     *
     * @param planned the names of the planned members
     */
    static byte @Nullable [] addTo(ConstantPool pool, Set<String> planned) {
        if (Collections.disjoint(pool.methodNamesOn(CORE), STUBBING)
                || Collections.disjoint(pool.methodNamesOn(""), planned)) {
            return null;
        }
        ClassReader reader = new ClassReader(pool.file());
        Stubbings stubbings = new Stubbings(planned);
        reader.accept(stubbings, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        if (stubbings.afterPlannedCall.isEmpty()) {
            return null;
        }
        ClassNode type = ClassTrees.parse(reader, 0);
        boolean marked = false;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode receiver :
                    receiversIn(type, method, stubbings.afterPlannedCall.get(method.name + method.desc))) {
                String hook = Type.getInternalName(StubArguments.class);
                method.instructions.insert(
                        receiver, new MethodInsnNode(Opcodes.INVOKESTATIC, hook, "begin", "(Ljava/lang/Object;)V"));
                method.instructions.insert(receiver, new InsnNode(Opcodes.DUP));
                marked = true;
            }
        }
        return marked ? ClassTrees.write(type) : null;
    }

    /** The instructions that push the mock or rule that is stubbed, for the method's calls of these numbers. */
    private static List<AbstractInsnNode> receiversIn(
            ClassNode type, MethodNode method, @Nullable List<Integer> calls) {
        if (calls == null) {
            return List.of();
        }
        Frame<SourceValue>[] frames;
        try {
            frames = new Analyzer<>(new SourceInterpreter()).analyze(type.name, method);
        } catch (AnalyzerException odd) {
            return List.of();
        }
        List<AbstractInsnNode> receivers = new ArrayList<>();
        int number = 0;
        for (int i = 0; i < frames.length; i++) {
            if (method.instructions.get(i) instanceof MethodInsnNode call
                    && calls.contains(number++)
                    && frames[i] != null) {
                receivers.addAll(
                        frames[i].getStack(frames[i].getStackSize() - Type.getArgumentCount(call.desc) - 1).insns);
            }
        }
        return receivers;
    }

    /** A quick look at each statement, which spares nearly every class a tree and every method the analysis. */
    private static final class Stubbings extends ClassVisitor {
        /** By method, the numbers among its calls of those that stub after a planned member's. */
        final Map<String, List<Integer>> afterPlannedCall = new HashMap<>();

        private final Set<String> planned;

        Stubbings(Set<String> planned) {
            super(Opcodes.ASM9);
            this.planned = planned;
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String method, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
            if (ClassTrees.isDeserialiser(method)) {
                return null;
            }
            return new MethodVisitor(Opcodes.ASM9) {
                private int calls;
                private boolean sawPlannedCall;

                @Override
                public void visitInsn(int opcode) {
                    sawPlannedCall &= opcode != Opcodes.POP;
                }

                @Override
                public void visitMethodInsn(int opcode, String owner, String name, String called, boolean onInterface) {
                    if (sawPlannedCall && owner.startsWith(CORE) && STUBBING.contains(name)) {
                        afterPlannedCall.putIfAbsent(method + descriptor, new ArrayList<>());
                        Objects.requireNonNull(afterPlannedCall.get(method + descriptor))
                                .add(calls);
                    }
                    sawPlannedCall |= planned.contains(name);
                    calls++;
                }
            };
        }
    }
}
