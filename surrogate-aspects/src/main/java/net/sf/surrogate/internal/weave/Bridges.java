package net.sf.surrogate.internal.weave;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.classfile.CallInstruction;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.classfile.TypeInfo;
import net.sf.surrogate.internal.classfile.TypeInfo.MethodInfo;
import net.sf.surrogate.internal.dispatch.Dispatch;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.site.Advised;
import net.sf.surrogate.internal.site.BridgeName;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Makes the static methods that stand between a class's call sites and the members that they call. AspectJ advises
 * these, and so reaches what it cannot weave itself: method references, {@code super} calls, interface initialisers, and
 * classes that are already loaded.
 */
final class Bridges {
    static final String ADVISED = Type.getDescriptor(Advised.class);

    private final ClassNode caller;
    private final ClassNode home;
    private final TypeIndex types;
    private final List<MethodNode> added = new ArrayList<>();

    /** A loaded class can take no new method, and nor can an interface older than Java 8: they get a companion. */
    Bridges(ClassNode caller, boolean loaded, TypeIndex types) {
        this.caller = caller;
        this.types = types;
        boolean oldInterface = isInterface(caller) && (caller.version & 0xffff) < Opcodes.V1_8;
        home = loaded || oldInterface ? companionOf(caller) : caller;
    }

    private static ClassNode companionOf(ClassNode caller) {
        ClassNode companion = new ClassNode();
        int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
        companion.visit(Opcodes.V17, access, caller.name + BridgeName.COMPANION_SUFFIX, null, "java/lang/Object", null);
        companion.sourceFile = caller.sourceFile;
        return companion;
    }

    /** Adds the bridges to their home, and returns that if it is a companion. */
    @Nullable
    ClassNode finish() {
        home.methods.addAll(added);
        return home == caller || added.isEmpty() ? null : home;
    }

    /** A companion has only the package's access, and is the wrong caller for a caller-sensitive method. */
    boolean canServe(CallInstruction call) {
        if (home == caller) {
            return true;
        }
        boolean superCall = call.opcode() == Opcodes.INVOKESPECIAL && !call.isConstructor();
        boolean callerSensitive = call.owner().equals("java/lang/invoke/MethodHandles")
                && call.name().equals("lookup");
        return !superCall && !callerSensitive && (accessOf(call) & (Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED)) == 0;
    }

    /**
     * Returns the call of a new bridge, which takes what the original call took from the stack.
     *
     * @param receiver the type of a method reference's captured receiver, which the bridge must take exactly
     */
    MethodInsnNode bridge(CallInstruction call, @Nullable Type receiver, int line) {
        BridgeName.Form form = formOf(call);
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(call.descriptor())));
        if (form == BridgeName.Form.VIRTUAL || form == BridgeName.Form.SUPER) {
            // The verifier wants the caller's own type for these.
            boolean own = call.opcode() == Opcodes.INVOKESPECIAL || (accessOf(call) & Opcodes.ACC_PROTECTED) != 0;
            parameters.add(0, receiver != null ? receiver : Type.getObjectType(own ? caller.name : call.owner()));
        }
        Type result = call.isConstructor() ? Type.getObjectType(call.owner()) : Type.getReturnType(call.descriptor());
        MethodNode bridge = addMethod(
                new BridgeName(form, call.owner(), call.name()).encode(added.size()),
                Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
                line);
        bridge.visitAnnotation(ADVISED, false);
        if (call.isConstructor()) {
            bridge.visitTypeInsn(Opcodes.NEW, call.owner());
            bridge.visitInsn(Opcodes.DUP);
        }
        int slot = 0;
        for (Type parameter : parameters) {
            bridge.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
            slot += parameter.getSize();
        }
        bridge.instructions.add(call.toInstruction());
        bridge.visitInsn(result.getOpcode(Opcodes.IRETURN));
        return callOf(bridge);
    }

    /**
     * A {@code new} initialises its class before its arguments are evaluated. This returns a call that does the same
     * unless the constructor is mocked, or null where nobody could tell the difference.
     */
    @Nullable
    MethodInsnNode initialiserOf(CallInstruction constructor, int line) {
        if (constructor.descriptor().equals("()V")
                || !hasInitialiser(constructor.owner())
                || (home.version & 0xffff) < Opcodes.V1_5) {
            return null;
        }
        MethodNode method = addMethod(Frames.ADDED_METHOD + added.size(), "()V", line);
        method.visitLdcInsn(Type.getObjectType(constructor.owner()));
        method.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                Type.getInternalName(Dispatch.class),
                "mayReplaceNew",
                "(Ljava/lang/Class;)Z",
                false);
        method.instructions.add(Prologues.unless(
                Opcodes.IFNE, home, new TypeInsnNode(Opcodes.NEW, constructor.owner()), new InsnNode(Opcodes.POP)));
        method.visitInsn(Opcodes.RETURN);
        return callOf(method);
    }

    private boolean hasInitialiser(String type) {
        return types.lineage(type).stream().map(types::get).anyMatch(TypeInfo::hasOwnInitialiser);
    }

    private MethodNode addMethod(String name, String descriptor, int line) {
        int access = Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC | (home == caller ? Opcodes.ACC_PRIVATE : 0);
        MethodNode method = new MethodNode(access, name, descriptor, null, null);
        if (line > 0) {
            LabelNode start = new LabelNode();
            method.instructions.add(start);
            method.instructions.add(new LineNumberNode(line, start));
        }
        added.add(method);
        return method;
    }

    private MethodInsnNode callOf(MethodNode method) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, home.name, method.name, method.desc, isInterface(home));
    }

    private BridgeName.Form formOf(CallInstruction call) {
        if (call.isConstructor()) {
            return BridgeName.Form.NEW;
        }
        if (call.isStatic()) {
            return BridgeName.Form.STATIC;
        }
        return call.opcode() == Opcodes.INVOKESPECIAL && !call.owner().equals(caller.name)
                ? BridgeName.Form.SUPER
                : BridgeName.Form.VIRTUAL;
    }

    /** The called member's flags. Protected counts only across packages, where it limits the caller. */
    private int accessOf(CallInstruction call) {
        for (String owner : types.lineage(call.owner())) {
            for (MethodInfo method : types.get(owner).methods()) {
                if (method.name().equals(call.name()) && method.descriptor().equals(call.descriptor())) {
                    boolean limited =
                            !packageOf(owner).equals(packageOf(caller.name)) && types.isSubtype(caller.name, owner);
                    return limited ? method.access() : method.access() & ~Opcodes.ACC_PROTECTED;
                }
            }
        }
        return 0;
    }

    private static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static boolean isInterface(ClassNode type) {
        return (type.access & Opcodes.ACC_INTERFACE) != 0;
    }
}
