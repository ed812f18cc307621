package net.sf.surrogate.internal.weave.jdk;

import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.gate.GateTable;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Places hooks in classes of the JDK by retransforming them, and again whenever another agent does so. */
public final class JdkHooks {
    private final Instrumentation instrumentation;
    private final GateTable gates;
    private final List<JdkHook> hooks = new CopyOnWriteArrayList<>();

    /** The names of the hooks that have been written into their methods. */
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    public JdkHooks(Instrumentation instrumentation, GateTable gates) {
        this.instrumentation = instrumentation;
        this.gates = gates;
    }

    /** Places the hooks, and tells whether all of them are in. */
    boolean place(List<JdkHook> added) {
        hooks.addAll(added);
        try {
            instrumentation.retransformClasses(
                    added.stream().map(JdkHook::owner).distinct().toArray(Class<?>[]::new));
        } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError refused) {
            hooks.removeAll(added);
            return false;
        }
        return added.stream().allMatch(hook -> written.contains(hook.toString()));
    }

    /** Returns a class that is being retransformed with its hooks, or null if it has none. */
    public byte @Nullable [] addTo(Class<?> redefined, byte[] bytes) {
        List<JdkHook> own = new ArrayList<>();
        for (JdkHook hook : hooks) {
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
            for (JdkHook hook : own) {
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

    private void write(JdkHook hook, ClassNode type, MethodNode method) {
        Runnable onExit = hook.onExit();
        if (onExit != null) {
            int id = gates.idOfHook("exit of " + hook, none -> onExit.run());
            ClassTrees.atEachExit(
                    type, method, List.of(new InsnNode(Opcodes.ACONST_NULL), new LdcInsnNode(id), tell()));
        }
        InsnList entry = new InsnList();
        entry.add(new VarInsnNode(Opcodes.ALOAD, 0));
        entry.add(new LdcInsnNode(gates.idOfHook("entry of " + hook, hook.onEntry())));
        entry.add(tell());
        method.instructions.insert(entry);
    }

    private MethodInsnNode tell() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, gates.gateName(), "tell", "(Ljava/lang/Object;I)V");
    }
}
