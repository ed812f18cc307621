package net.sf.surrogate.internal.weave.hooks;

import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.gate.GateTable;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;

/** Places hooks in classes by retransforming them, and again whenever another agent does so. */
public final class MethodHooks {
    private final Instrumentation instrumentation;
    private final GateTable gates;
    private final List<MethodHook> hooks = new CopyOnWriteArrayList<>();

    /** The hooks that have been written into their methods. */
    private final Set<MethodHook> written = ConcurrentHashMap.newKeySet();

    public MethodHooks(Instrumentation instrumentation, GateTable gates) {
        this.instrumentation = instrumentation;
        this.gates = gates;
    }

    /** Places the hooks. Returns why some are not in, as the start of a sentence; null if all are. */
    public synchronized @Nullable String place(List<MethodHook> added) {
        hooks.addAll(added);
        try {
            instrumentation.retransformClasses(
                    added.stream().map(hook -> hook.owner).distinct().toArray(Class<?>[]::new));
        } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError refused) {
            hooks.removeAll(added);
            return "the JVM refused Surrogate's hooks (" + refused + ")";
        }
        return added.stream()
                .filter(hook -> !written.contains(hook))
                .map(hook -> "Surrogate could not hook " + hook)
                .findFirst()
                .orElse(null);
    }

    /** Returns a class that is being retransformed with its hooks, or null if it has none. */
    public byte @Nullable [] addTo(Class<?> redefined, byte[] bytes) {
        List<MethodHook> own = new ArrayList<>();
        for (MethodHook hook : hooks) {
            if (hook.owner == redefined) {
                own.add(hook);
            }
        }
        if (own.isEmpty()) {
            return null;
        }
        ClassNode type = ClassTrees.parse(new ClassReader(bytes), ClassReader.EXPAND_FRAMES);
        List<MethodHook> found = new ArrayList<>();
        for (MethodNode method : type.methods) {
            for (MethodHook hook : own) {
                if (method.name.equals(hook.method)
                        && method.instructions.size() > 0
                        && (method.access & Opcodes.ACC_BRIDGE) == 0) {
                    write(hook, type, method);
                    found.add(hook);
                }
            }
        }
        byte[] hooked = ClassTrees.write(type);
        written.addAll(found);
        return hooked;
    }

    private void write(MethodHook hook, ClassNode type, MethodNode method) {
        int id = gates.idOfHook(hook.listener);
        switch (hook.moment) {
            case RECEIVER_AT_ENTRY ->
                method.instructions.insert(codeFor(method, code -> {
                    code.loadThis();
                    tell(code, id);
                }));
            case OPERANDS_AT_ENTRY -> method.instructions.insert(codeFor(method, code -> passOperands(code, id)));
            case EXIT ->
                ClassTrees.atEachExit(
                        type,
                        method,
                        Lists.of(codeFor(method, code -> {
                                    code.visitInsn(Opcodes.ACONST_NULL);
                                    tell(code, id);
                                })
                                .toArray()));
            case RETURN -> {
                for (AbstractInsnNode instruction : method.instructions.toArray()) {
                    if (instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN) {
                        method.instructions.insertBefore(instruction, codeFor(method, code -> passResult(code, id)));
                    }
                }
            }
        }
    }

    private static InsnList codeFor(MethodNode method, Consumer<GeneratorAdapter> writer) {
        MethodNode piece = new MethodNode();
        writer.accept(new GeneratorAdapter(piece, method.access, method.name, method.desc));
        return piece.instructions;
    }

    /** Hands the operands to the listener, and takes the arguments back from their array. */
    private void passOperands(GeneratorAdapter code, int id) {
        ClassTrees.pushOperands(code);
        code.dup();
        tell(code, id);
        Type[] types = code.getArgumentTypes();
        for (int i = 0; i < types.length; i++) {
            code.dup();
            code.push(i + 1);
            code.visitInsn(Opcodes.AALOAD);
            ClassTrees.unbox(code, types[i]);
            code.storeArg(i);
        }
        code.pop();
    }

    private void passResult(GeneratorAdapter code, int id) {
        Type result = code.getReturnType();
        code.valueOf(result);
        ClassTrees.pushOperands(code);
        code.push(id);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                gates.gateName(),
                "ask",
                "(Ljava/lang/Object;[Ljava/lang/Object;I)Ljava/lang/Object;",
                false);
        if (result.getSort() == Type.VOID) {
            code.pop();
        } else {
            ClassTrees.unbox(code, result);
        }
    }

    private void tell(GeneratorAdapter code, int id) {
        code.push(id);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, gates.gateName(), "tell", "(Ljava/lang/Object;I)V", false);
    }
}
