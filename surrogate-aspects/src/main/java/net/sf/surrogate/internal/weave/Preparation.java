package net.sf.surrogate.internal.weave;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.surrogate.internal.classfile.AdvisedSite;
import net.sf.surrogate.internal.classfile.CallInstruction;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.Target;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.SerialVersionUIDAdder;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Gets one class ready for AspectJ: marks the bodies that the plan names, and bridges the calls. */
final class Preparation {
    private final ClassNode type;
    private final Plan plan;
    private final TypeIndex types;
    private final WeavingFailures flaws;
    private final boolean loaded;
    private final Set<Target> targets = new LinkedHashSet<>();

    /** A class that is already loaded can have its calls rewritten, and nothing else. */
    Preparation(ClassNode type, Plan plan, TypeIndex types, WeavingFailures flaws, boolean loaded) {
        this.type = type;
        this.plan = plan;
        this.types = types;
        this.flaws = flaws;
        this.loaded = loaded;
    }

    /** The targets that have a place in this class, as far as it has been prepared. */
    Set<Target> targets() {
        return targets;
    }

    void markBodies(boolean inProject) {
        for (MethodNode method : type.methods) {
            boolean marked = false;
            for (Target target : plan.named(method.name)) {
                if (!target.mayExecuteAs(type.name, method, inProject, types)) {
                    continue;
                }
                if (!loaded) {
                    targets.add(target);
                    marked = true;
                } else if (!target.isAdvisedAtCalls()) {
                    flaws.loadedTooEarly(target, type.name);
                }
                if (isKotlinInline(method)) {
                    flaws.inlined(target);
                }
            }
            if (marked) {
                method.visitAnnotation(Bridges.ADVISED, false);
            }
        }
    }

    /** Kotlin's compiler names a marker variable after each inline function. */
    private static boolean isKotlinInline(MethodNode method) {
        return method.localVariables != null
                && method.localVariables.stream().anyMatch(variable -> variable.name.equals("$i$f$" + method.name));
    }

    /**
     * Returns the companion that holds the bridges, if they need one.
     *
     * @param handWritten calls of a loaded class that {@code surrogate.pointcut} picks out
     */
    @Nullable
    ClassNode bridgeCalls(Set<AdvisedSite> handWritten) {
        Bridges bridges = new Bridges(type, loaded, types);
        Predicate<CallInstruction> wanted = call -> isPlanned(call, bridges)
                || (handWritten.stream().anyMatch(site -> site.isOf(call)) && bridges.canServe(call));
        for (MethodNode method : type.methods) {
            // The compiler's own bridge only passes on a call that has been seen already.
            if ((method.access & Opcodes.ACC_BRIDGE) == 0) {
                new CallRewriter(method, bridges, wanted).rewrite();
            }
        }
        return bridges.finish();
    }

    private boolean isPlanned(CallInstruction call, Bridges bridges) {
        boolean planned = false;
        for (Target target : plan.named(call.name())) {
            if (target.isAdvisedAtCalls() && target.mayBeCalledAs(call.owner(), call.descriptor(), types)) {
                if (bridges.canServe(call)) {
                    targets.add(target);
                    planned = true;
                } else {
                    flaws.loadedTooEarly(target, type.name);
                }
            }
        }
        return planned;
    }

    /** The default {@code serialVersionUID} is a hash of the class's members, to which AspectJ adds. */
    void pinSerialVersion(ClassReader original) {
        boolean hashed = (type.access & Opcodes.ACC_INTERFACE) == 0 && !"java/lang/Record".equals(type.superName);
        if (hashed && types.isSubtype(type.name, "java/io/Serializable")) {
            original.accept(
                    new SerialVersionUIDAdder(Opcodes.ASM9, null) {
                        @Override
                        protected void addSVUID(long value) {
                            int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
                            type.visitField(access | Opcodes.ACC_SYNTHETIC, "serialVersionUID", "J", null, value);
                        }
                    },
                    ClassReader.SKIP_CODE);
        }
    }
}
