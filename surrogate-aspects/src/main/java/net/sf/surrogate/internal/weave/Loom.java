package net.sf.surrogate.internal.weave;

import java.io.IOException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.classfile.AdvisedSite;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.Target;
import net.sf.surrogate.internal.scope.Trace;
import net.sf.surrogate.internal.settings.Settings;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Weaves the classes of one loader, which it does not keep alive. */
final class Loom {
    private final Plan plan;
    private final String pointcut;
    private final WeavingFailures flaws;
    private final ClassDefiner definer;
    private final TypeIndex types;

    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final Set<String> defined = new HashSet<>();
    private final Set<AdvisedSite> handWrittenSites = ConcurrentHashMap.newKeySet();
    private @Nullable AspectJWeaver weaver;

    /**
     * A class on its way into the JVM.
     *
     * @param withCalls whether its calls are woven, and not just its bodies
     * @param loaded whether it was loaded before Surrogate attached
     */
    record Subject(
            ClassLoader loader, @Nullable ProtectionDomain domain, String name, boolean withCalls, boolean loaded) {}

    Loom(Plan plan, String pointcut, WeavingFailures flaws, ClassDefiner definer, TypeIndex types) {
        this.plan = plan;
        this.pointcut = pointcut;
        this.flaws = flaws;
        this.definer = definer;
        this.types = types;
    }

    /** Whether the class was woven as it loaded. */
    boolean hasChanged(String name) {
        return changed.contains(name);
    }

    Set<AdvisedSite> handWrittenSites() {
        return handWrittenSites;
    }

    /** Returns null to leave the class as it is. A failure becomes a flaw of the targets in it. */
    byte @Nullable [] weave(Subject subject, ClassReader reader, boolean byPointcut) {
        Set<Target> targets = Set.of();
        try {
            ClassNode type = ClassTrees.parse(reader, 0);
            types.add(type);
            Preparation preparation = new Preparation(type, plan, types, flaws, subject.loaded());
            targets = preparation.targets();
            byte[] woven = subject.loaded()
                    ? weaveLoaded(subject, type, preparation, byPointcut)
                    : weaveNew(subject, reader, type, preparation, byPointcut);
            if (woven != null && Trace.isOn()) {
                Trace.line("woven " + subject.name().replace('/', '.'), reasons(subject, targets, byPointcut));
            }
            return woven;
        } catch (Throwable failure) {
            flaws.notWoven(targets, subject.name(), failure);
            return null;
        }
    }

    private byte @Nullable [] weaveNew(
            Subject subject, ClassReader original, ClassNode type, Preparation preparation, boolean byPointcut)
            throws IOException, ReflectiveOperationException {
        preparation.markBodies(subject.withCalls());
        defineCompanion(subject, subject.withCalls() ? preparation.bridgeCalls(Set.of()) : null);
        boolean prepared = !preparation.targets().isEmpty();
        boolean suppressible = plan.suppresses(type.name);
        if (suppressible) {
            Prologues.makeInitialiserSkippable(type);
        }
        byte[] woven = null;
        if (prepared || byPointcut) {
            preparation.pinSerialVersion(original);
            woven = advise(subject, type);
            if (woven == null && prepared && hasMarks(type)) {
                throw new IOException("AspectJ left it unchanged");
            }
        }
        if (woven != null && hasInitialisingSupertype(type)) {
            woven = Prologues.surviveInitialisationCycles(woven);
        } else if (woven == null && (prepared || suppressible)) {
            woven = ClassTrees.write(type);
        }
        if (woven != null) {
            changed.add(type.name);
            woven = ProxyAspects.keepRecognisable(type, woven);
        }
        return woven;
    }

    private byte @Nullable [] weaveLoaded(Subject subject, ClassNode type, Preparation preparation, boolean byPointcut)
            throws IOException, ReflectiveOperationException {
        preparation.markBodies(subject.withCalls());
        if (!subject.withCalls()) {
            return null;
        }
        // A trial weave, whose result is dropped, shows which calls the pointcut picks out.
        AspectJWeaver.Result trial = byPointcut ? runAspectJ(subject, type) : null;
        ClassNode companion = preparation.bridgeCalls(trial == null ? Set.of() : sitesIn(trial.bytes()));
        defineCompanion(subject, companion);
        return companion == null ? null : ClassTrees.write(type);
    }

    private void defineCompanion(Subject subject, @Nullable ClassNode companion)
            throws IOException, ReflectiveOperationException {
        if (companion != null) {
            byte[] woven = Objects.requireNonNull(advise(subject, companion), "AspectJ left its companion unchanged");
            define(subject, companion.name.replace('/', '.'), woven);
        }
    }

    private byte @Nullable [] advise(Subject subject, ClassNode type) throws IOException, ReflectiveOperationException {
        AspectJWeaver.Result result = runAspectJ(subject, type);
        if (result == null) {
            return null;
        }
        for (Map.Entry<String, byte[]> helper : result.generated().entrySet()) {
            define(subject, helper.getKey(), helper.getValue());
        }
        if (!pointcut.isEmpty()) {
            handWrittenSites.addAll(sitesIn(result.bytes()));
        }
        return result.bytes();
    }

    private synchronized AspectJWeaver.@Nullable Result runAspectJ(Subject subject, ClassNode type) throws IOException {
        return weaver(subject.loader()).weave(type.name, ClassTrees.write(type));
    }

    synchronized AspectJWeaver weaver(ClassLoader loader) {
        if (weaver == null) {
            weaver = new AspectJWeaver(loader, pointcut);
        }
        return weaver;
    }

    /** A retransformation weaves the class again, and finds its helpers there. */
    private synchronized void define(Subject subject, String name, byte[] bytes) throws ReflectiveOperationException {
        if (defined.add(name)) {
            definer.define(subject.loader(), name, bytes, subject.domain());
        }
    }

    private static Set<AdvisedSite> sitesIn(byte[] woven) {
        return AdvisedSite.allIn(ClassTrees.parse(new ClassReader(woven), ClassReader.SKIP_FRAMES));
    }

    private static boolean hasMarks(ClassNode type) {
        return type.methods.stream()
                .anyMatch(method -> method.invisibleAnnotations != null
                        && method.invisibleAnnotations.stream().anyMatch(mark -> mark.desc.equals(Bridges.ADVISED)));
    }

    private boolean hasInitialisingSupertype(ClassNode type) {
        for (String parent : types.lineage(type.name)) {
            if (!parent.equals(type.name) && types.get(parent).hasOwnInitialiser()) {
                return true;
            }
        }
        return false;
    }

    private String reasons(Subject subject, Set<Target> targets, boolean byPointcut) {
        List<String> reasons =
                new ArrayList<>(targets.stream().map(Target::toString).toList());
        if (byPointcut) {
            reasons.add(Settings.POINTCUT);
        }
        if (plan.suppresses(subject.name())) {
            reasons.add("@SuppressStaticInit");
        }
        return String.join(", ", reasons);
    }
}
