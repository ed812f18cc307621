package net.sf.surrogate.internal.weave.handoff;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.handoff.QueueHooks;
import net.sf.surrogate.internal.handoff.TaskHooks;
import net.sf.surrogate.internal.handoff.TaskWrappers;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Makes one class tell of the tasks that it creates, hands off and runs, and of the items that it queues and takes. */
public final class HandOffRewriter {
    private static final String TASKS = Type.getInternalName(TaskHooks.class);
    private static final String WRAPPERS = Type.getInternalName(TaskWrappers.class);
    private static final Type RUNNABLE = Type.getType(Runnable.class);
    private static final Type CALLABLE = Type.getType(Callable.class);
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Set<Type> FUNCTIONS = Sets.of(
            RUNNABLE,
            CALLABLE,
            Type.getType(Supplier.class),
            Type.getType(Function.class),
            Type.getType(BiFunction.class),
            Type.getType(Consumer.class),
            Type.getType(BiConsumer.class));

    private static final String QUEUES = Type.getInternalName(QueueHooks.class);
    private static final Type COLLECTION = Type.getType(Collection.class);
    private static final Pattern PUTS = Pattern.compile("(add|offer|put)(First|Last|All)?|push|transfer|tryTransfer");
    private static final Pattern TAKES = Pattern.compile("(take|poll|remove)(First|Last)?|pop");
    private static final Pattern DRAINS = Pattern.compile("drainTo");

    private final ClassNode type;
    private final TypeIndex types;

    /** The runtime method that a task passes through, with the receiver, on its way into a call. */
    private record Hook(String owner, String name, int argument) {}

    private HandOffRewriter(ClassNode type, TypeIndex types) {
        this.type = type;
        this.types = types;
    }

    /**
     * Returns the rewritten class, or null if it hands nothing off. Only bodies change, so it also serves a loaded
     * class.
     */
    public static byte @Nullable [] rewrite(byte[] bytes, TypeIndex types) {
        ClassNode type = ClassTrees.parse(new ClassReader(bytes), ClassReader.EXPAND_FRAMES);
        types.add(type);
        return new HandOffRewriter(type, types).rewrite() ? ClassTrees.write(type) : null;
    }

    public static void warnOfFailure(String className, Throwable failure) {
        Failures.warnWhileLoading("Tasks that " + className + " hands to executors will run real code, because it"
                + " could not be rewritten (" + failure + "). Mark the tests that need them mocked @Isolated.");
    }

    public static boolean concerns(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        return text.contains("java/lang/Runnable")
                || text.contains("java/util/concurrent/")
                || text.contains("Queue")
                || text.contains("Deque")
                || text.contains("\0\3run")
                || text.contains("\0\4call");
    }

    private boolean rewrite() {
        boolean changed = false;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof MethodInsnNode call) {
                    changed |= hookCall(method, call) || hookTaking(method, call);
                } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
                    changed |= hookReference(lambda);
                    changed |= hookLambda(method, lambda);
                }
            }
            if (isTaskBody(method)) {
                bracket(method);
                changed = true;
            }
        }
        return changed;
    }

    /**
     * Passes the task or item of a call through its hook, and tells whether the call has one. It parks the arguments in
     * spare variables to get at the receiver. There is no branch, so no frame changes.
     */
    private boolean hookCall(MethodNode method, MethodInsnNode call) {
        Type[] parameters = Type.getArgumentTypes(call.desc);
        Hook hook = hookFor(call, parameters);
        if (hook == null) {
            return false;
        }
        InsnList parking = new InsnList();
        InsnList restoring = new InsnList();
        int slot = park(parameters, hook.argument() + 1, method.maxLocals, parking, restoring);
        Type task = parameters[hook.argument()];
        parking.add(new VarInsnNode(Opcodes.ASTORE, slot));
        if (call.getOpcode() == Opcodes.INVOKESTATIC || call.name.equals("<init>")) {
            parking.add(new InsnNode(Opcodes.ACONST_NULL));
        } else if (hook.argument() == 0) {
            parking.add(new InsnNode(Opcodes.DUP));
        } else {
            parking.add(new InsnNode(Opcodes.DUP2));
            parking.add(new InsnNode(Opcodes.POP));
        }
        parking.add(new VarInsnNode(Opcodes.ALOAD, slot));
        parking.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, hook.owner(), hook.name(), Type.getMethodDescriptor(task, OBJECT, task)));
        parking.add(restoring);
        method.instructions.insertBefore(call, parking);
        return true;
    }

    private @Nullable Hook hookFor(MethodInsnNode call, Type[] parameters) {
        boolean superCall = call.getOpcode() == Opcodes.INVOKESPECIAL && !call.name.equals("<init>");
        if (parameters.length == 0 || superCall) {
            return null;
        }
        Type first = parameters[0];
        if ((first.equals(OBJECT) || first.equals(COLLECTION)) && isQueueCall(call, PUTS)) {
            return new Hook(QUEUES, "putting", 0);
        }
        boolean task = first.equals(RUNNABLE) || first.equals(CALLABLE);
        if (call.name.equals("<init>")) {
            return task && call.owner.equals("java/util/concurrent/FutureTask") ? wrapping(first, 0) : null;
        }
        // In thenCombine and its kin the function follows the other stage.
        boolean afterStage = first.getDescriptor().endsWith("/CompletionStage;") && parameters.length > 1;
        int function = afterStage ? 1 : 0;
        if (FUNCTIONS.contains(parameters[function]) && isA(call.owner, "CompletionStage")) {
            return wrapping(parameters[function], function);
        }
        boolean batch = call.name.startsWith("invokeA") && first.equals(COLLECTION);
        if (!(task || batch) || call.getOpcode() == Opcodes.INVOKESTATIC) {
            return null;
        }
        String name = null;
        if (first.equals(RUNNABLE) && call.name.equals("execute")) {
            name = "executed";
        } else if (first.equals(RUNNABLE) && call.name.startsWith("schedule") && call.name.contains("Fixed")) {
            name = "repeated";
        } else if (batch || call.name.startsWith("submit") || call.name.equals("schedule")) {
            name = "submitted";
        }
        if (name != null && (isA(call.owner, "Executor") || isA(call.owner, "CompletionService"))) {
            return new Hook(TASKS, name, 0);
        }
        return null;
    }

    /**
     * Puts a hook after a call that takes from a queue, and tells whether the call is one. It keeps the queue, and the
     * collection that it is drained to, under the call's operands for that hook.
     */
    private boolean hookTaking(MethodNode method, MethodInsnNode call) {
        boolean drains = call.desc.startsWith("(Ljava/util/Collection;") && isQueueCall(call, DRAINS);
        if (!drains && !(Type.getReturnType(call.desc).getSort() == Type.OBJECT && isQueueCall(call, TAKES))) {
            return false;
        }
        InsnList before = new InsnList();
        InsnList restoring = new InsnList();
        int firstParked = drains ? 1 : 0;
        park(Type.getArgumentTypes(call.desc), firstParked, method.maxLocals, before, restoring);
        before.add(new InsnNode(drains ? Opcodes.DUP2 : Opcodes.DUP));
        before.add(restoring);
        InsnList after = new InsnList();
        if (drains) {
            after.add(new MethodInsnNode(
                    Opcodes.INVOKESTATIC, QUEUES, "drained", "(Ljava/lang/Object;Ljava/util/Collection;I)I"));
        } else {
            after.add(new InsnNode(Opcodes.DUP_X1));
            after.add(new MethodInsnNode(
                    Opcodes.INVOKESTATIC, QUEUES, "took", "(Ljava/lang/Object;Ljava/lang/Object;)V"));
        }
        method.instructions.insertBefore(call, before);
        method.instructions.insert(call, after);
        return true;
    }

    /**
     * Tells whether the call has one of these names, and may be on a blocking queue. Whether a {@code Queue} is a
     * blocking one is asked as the call runs.
     */
    private boolean isQueueCall(MethodInsnNode call, Pattern names) {
        boolean virtual = call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
        return virtual
                && names.matcher(call.name).matches()
                && (call.owner.equals("java/util/Queue")
                        || call.owner.equals("java/util/Deque")
                        || isA(call.owner, "BlockingQueue"));
    }

    /** Stores the arguments from one on in spare variables, and loads them again. Returns the next free variable. */
    private static int park(Type[] parameters, int from, int firstSlot, InsnList storing, InsnList loading) {
        int slot = firstSlot;
        for (int i = from; i < parameters.length; i++) {
            storing.insert(new VarInsnNode(parameters[i].getOpcode(Opcodes.ISTORE), slot));
            loading.add(new VarInsnNode(parameters[i].getOpcode(Opcodes.ILOAD), slot));
            slot += parameters[i].getSize();
        }
        return slot;
    }

    private static Hook wrapping(Type function, int argument) {
        String name = function.getClassName();
        return new Hook(WRAPPERS, "wrap" + name.substring(name.lastIndexOf('.') + 1), argument);
    }

    /** Redirects {@code executor::execute} and {@code executor::submit}. */
    private boolean hookReference(InvokeDynamicInsnNode reference) {
        CallInstruction call = CallInstruction.of(reference);
        if (call == null || call.isStatic() || Type.getArgumentTypes(reference.desc).length > 1) {
            return false;
        }
        Type[] parameters = Type.getArgumentTypes(call.descriptor());
        boolean execute = call.name().equals("execute") && call.descriptor().equals("(Ljava/lang/Runnable;)V");
        boolean submit = call.name().equals("submit")
                && parameters.length == 1
                && (parameters[0].equals(RUNNABLE) || parameters[0].equals(CALLABLE));
        String executorType = execute ? "Executor" : "ExecutorService";
        if (!(execute || submit) || !isA(call.owner(), executorType)) {
            return false;
        }
        Type executor = Type.getObjectType("java/util/concurrent/" + executorType);
        Type result = execute ? Type.VOID_TYPE : Type.getType(Future.class);
        String descriptor = Type.getMethodDescriptor(result, executor, parameters[0]);
        reference.bsmArgs = reference.bsmArgs.clone();
        reference.bsmArgs[1] = new Handle(Opcodes.H_INVOKESTATIC, TASKS, call.name(), descriptor, false);
        if (Type.getArgumentTypes(reference.desc).length == 1) {
            reference.desc = Type.getMethodDescriptor(Type.getReturnType(reference.desc), executor);
        }
        return true;
    }

    /**
     * Wraps a {@code Runnable} or {@code Callable} lambda as it is made, and tells whether it did. A lambda with marker
     * interfaces or a serial form is left alone, since its wrapper would lack them.
     */
    private static boolean hookLambda(MethodNode method, InvokeDynamicInsnNode lambda) {
        Type made = Type.getReturnType(lambda.desc);
        if (!lambda.bsm.getName().equals("metafactory") || !(made.equals(RUNNABLE) || made.equals(CALLABLE))) {
            return false;
        }
        method.instructions.insert(
                lambda,
                new MethodInsnNode(Opcodes.INVOKESTATIC, TASKS, "lambda", Type.getMethodDescriptor(made, made)));
        return true;
    }

    private boolean isTaskBody(MethodNode method) {
        if (method.instructions.size() == 0 || (method.access & Opcodes.ACC_STATIC) != 0) {
            return false;
        }
        String signature = method.name + method.desc;
        return (signature.equals("run()V") && types.isSubtype(type.name, RUNNABLE.getInternalName()))
                || (signature.equals("call()Ljava/lang/Object;") && isA(type.name, "Callable"));
    }

    /** Puts the body between {@code TaskHooks.enter(this)} and a finally block with {@code TaskHooks.exit()}. */
    private void bracket(MethodNode method) {
        ClassTrees.atEachExit(type, method, Lists.of(new MethodInsnNode(Opcodes.INVOKESTATIC, TASKS, "exit", "()V")));
        method.instructions.insert(new MethodInsnNode(Opcodes.INVOKESTATIC, TASKS, "enter", "(Ljava/lang/Object;)V"));
        method.instructions.insert(new VarInsnNode(Opcodes.ALOAD, 0));
    }

    private boolean isA(String name, String concurrentType) {
        return types.isSubtype(name, "java/util/concurrent/" + concurrentType);
    }
}
