package net.sf.surrogate.internal.weave.hooks;

import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.gate.GateTable;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Places hooks in classes by retransforming them, and again whenever another agent does so. */
public final class MethodHooks {
    private final Instrumentation instrumentation;
    private final GateTable gates;
    private final List<MethodHook> hooks = new CopyOnWriteArrayList<>();

    /** The names of the hooks that have been written into their methods. */
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    public MethodHooks(Instrumentation instrumentation, GateTable gates) {
        this.instrumentation = instrumentation;
        this.gates = gates;
    }

    /** Places the hooks, and tells whether all of them are in. */
    public boolean place(List<MethodHook> added) {
        hooks.addAll(added);
        try {
            instrumentation.retransformClasses(
                    added.stream().map(MethodHook::owner).distinct().toArray(Class<?>[]::new));
        } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError refused) {
            hooks.removeAll(added);
            return false;
        }
        return added.stream().allMatch(hook -> written.contains(hook.toString()));
    }

    /** Returns a class that is being retransformed with its hooks, or null if it has none. */
    public byte @Nullable [] addTo(Class<?> redefined, byte[] bytes) {
        List<MethodHook> own = new ArrayList<>();
        for (MethodHook hook : hooks) {
            if (hook.owner() == redefined) {
                own.add(hook);
            }
        }
        if (own.isEmpty()) {
            return null;
        }
        ClassNode type = ClassTrees.parse(new ClassReader(bytes), ClassReader.EXPAND_FRAMES);
        List<String> found = new ArrayList<>();
        for (MethodNode method : type.methods) {
            for (MethodHook hook : own) {
                if (method.name.equals(hook.method()) && method.instructions.size() > 0) {
                    write(hook, type, method);
                    found.add(hook.toString());
                }
            }
        }
        byte[] hooked = ClassTrees.write(type);
        written.addAll(found);
        return hooked;
    }

    private void write(MethodHook hook, ClassNode type, MethodNode method) {
        Runnable onExit = hook.onExit();
        if (onExit != null) {
            int id = gates.idOfHook("exit of " + hook, none -> onExit.run());
            ClassTrees.atEachExit(
                    type, method, Lists.of(new InsnNode(Opcodes.ACONST_NULL), new LdcInsnNode(id), tell()));
        }
        InsnList entry = operandsOf(method, hook.withArguments());
        entry.add(new LdcInsnNode(gates.idOfHook("entry of " + hook, hook.onEntry())));
        entry.add(tell());
        method.instructions.insert(entry);
    }

    /** Returns the code that pushes the method's receiver, or an array of that and its arguments. */
    private static InsnList operandsOf(MethodNode method, boolean withArguments) {
        MethodNode push = new MethodNode();
        GeneratorAdapter code = new GeneratorAdapter(push, method.access, method.name, method.desc);
        if (withArguments) {
            ClassTrees.pushOperands(code);
        } else {
            code.loadThis();
        }
        return push.instructions;
    }

    private MethodInsnNode tell() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, gates.gateName(), "tell", "(Ljava/lang/Object;I)V");
    }
}
