package net.sf.surrogate.internal.statics;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.StaticState;
import net.sf.surrogate.internal.copy.CodeCopy;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.weave.WeavingSession;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.JSRInlinerAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Runs a copy of a class's static initialiser, whose gates lead to the store of the calling thread's test. */
final class InitialiserCopy implements Runnable {
    private static final String METHOD = "initialise";

    private final Class<?> type;
    private final Runnable check;
    private @Nullable MethodHandle copy;

    /** The plan that the copy has the gates of. */
    private @Nullable Plan plan;

    /** Makes one. The check throws if a gate is missing, in the copy too. */
    InitialiserCopy(Class<?> type, Runnable check) {
        this.type = type;
        this.check = check;
    }

    @Override
    public void run() {
        try {
            current().invoke();
        } catch (Throwable thrown) {
            throw Failures.undeclared(thrown);
        }
    }

    /** Returns the copy, which is made anew once the plan has widened. */
    @SuppressWarnings("ReferenceEquality")
    private MethodHandle current() {
        Plan now = Objects.requireNonNull(WeavingSession.get().startWeaver()).plan();
        synchronized (this) {
            if (copy != null && plan == now) {
                return copy;
            }
        }
        MethodHandle made = define();
        check.run();
        synchronized (this) {
            copy = made;
            plan = now;
        }
        return made;
    }

    private MethodHandle define() {
        byte[] file = Objects.requireNonNull(ClassFiles.read(type.getClassLoader(), ClassFiles.nameOf(type)));
        ClassNode original = ClassTrees.parse(
                new ClassReader(file), ClassReader.EXPAND_FRAMES, method -> method.name.equals("<clinit>"));
        MethodNode code = new MethodNode(Opcodes.ACC_STATIC, METHOD, "()V", null, null);
        // The JVM sets these before the initialiser runs. javac writes none for a field that is not final, but other
        // compilers do.
        for (FieldNode field : StaticState.fieldsOf(original)) {
            if (field.value != null) {
                code.visitLdcInsn(field.value);
                code.visitFieldInsn(Opcodes.PUTSTATIC, original.name, field.name, field.desc);
            }
        }
        MethodNode initialiser = original.methods.stream()
                .filter(method -> method.name.equals("<clinit>"))
                .findFirst()
                .orElse(null);
        if (initialiser == null) {
            code.visitInsn(Opcodes.RETURN);
        } else {
            MethodNode framed = ClassTrees.isAtLeast(original, Opcodes.V1_7) ? initialiser : withFrames(initialiser);
            code.instructions.add(framed.instructions);
            code.tryCatchBlocks = framed.tryCatchBlocks;
            code.localVariables = framed.localVariables;
        }
        try {
            return MethodHandles.lookup()
                    .unreflect(Objects.requireNonNull(CodeCopy.define(type, original.sourceFile, Lists.of(code))
                            .get(METHOD)));
        } catch (ReflectiveOperationException refused) {
            throw Failures.badState(
                    "Surrogate cannot run the static initialiser of " + type.getName() + " anew (" + refused
                            + "). If the class is in a named module, open its package with --add-opens.",
                    refused);
        }
    }

    /** Brings the code of an old compiler into the form that a class file of today needs: with frames, and without subroutines. */
    private MethodNode withFrames(MethodNode old) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected ClassLoader getClassLoader() {
                return type.getClassLoader();
            }
        };
        writer.visit(Opcodes.V1_8, 0, ClassFiles.nameOf(type), null, "java/lang/Object", null);
        MethodVisitor method = writer.visitMethod(old.access, old.name, old.desc, null, null);
        old.accept(new JSRInlinerAdapter(method, old.access, old.name, old.desc, null, null));
        return ClassTrees.parse(new ClassReader(writer.toByteArray()), ClassReader.EXPAND_FRAMES)
                .methods
                .get(0);
    }
}
