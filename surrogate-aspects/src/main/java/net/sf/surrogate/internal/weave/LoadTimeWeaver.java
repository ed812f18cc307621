package net.sf.surrogate.internal.weave;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import net.sf.surrogate.internal.classfile.AdvisedSite;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.Tooling;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.ThreadState;
import net.sf.surrogate.internal.settings.Settings;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** The transformer: picks the few classes that can hold a mocked member or call, and gives them to their loom. */
public final class LoadTimeWeaver implements ClassFileTransformer {
    private final Instrumentation instrumentation;
    private final Plan plan;
    private final WeavingFilter reach;
    private final String pointcut;
    private final ClassDefiner definer;
    private final WeavingFailures flaws = new WeavingFailures();

    /** Empty for a loader that cannot see Surrogate. */
    private final Map<ClassLoader, Optional<Loom>> looms = Collections.synchronizedMap(new WeakHashMap<>());

    private final Set<Class<?>> loadedEarly =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    public LoadTimeWeaver(Instrumentation instrumentation, Plan plan, WeavingFilter reach, String pointcut)
            throws ReflectiveOperationException {
        this.instrumentation = instrumentation;
        this.plan = plan;
        this.reach = reach;
        this.pointcut = pointcut;
        this.definer = new ClassDefiner(instrumentation);
    }

    /** Has AspectJ's classes loaded on another thread, while this one attaches and JUnit starts. */
    public static void warmUp() {
        Thread thread = new Thread(null, AspectJWeaver::warmUp, "surrogate-warm-up", 0, false);
        thread.setDaemon(true);
        thread.start();
    }

    /** Refuses a pointcut that AspectJ cannot use. */
    public void checkPointcut(ClassLoader loader) {
        if (!pointcut.isEmpty()) {
            AspectJWeaver.checkSyntax(pointcut);
            try {
                loomOf(loader).ifPresent(loom -> loom.weaver(loader));
            } catch (RuntimeException refused) {
                throw Failures.badArgument(
                        Settings.POINTCUT + " cannot be used. " + refused.getMessage() + " Correct the pointcut.");
            }
        }
    }

    /** Does what can still be done for the classes that were loaded before this transformer was in place. */
    public void catchUp() {
        for (Class<?> type : reach.loadedClasses(instrumentation)) {
            String name = ClassFiles.nameOf(type);
            if (hasWoven(type)) {
                continue;
            }
            loadedEarly.add(type);
            try {
                byte[] bytes = ClassFiles.read(type.getClassLoader(), name);
                if (bytes != null && (!pointcut.isEmpty() || plan.concerns(new ClassReader(bytes), bytes))) {
                    instrumentation.retransformClasses(type);
                }
            } catch (UnmodifiableClassException | RuntimeException | LinkageError failure) {
                flaws.notWoven(List.of(), name, failure);
            }
        }
    }

    @Override
    public byte @Nullable [] transform(
            Module module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null || name == null || !reach.allows(module, name)) {
            return null;
        }
        ThreadState thread = ScopeHolder.thread();
        boolean before = thread.unmocked;
        thread.unmocked = true;
        try {
            boolean early = redefined != null && loadedEarly.contains(redefined);
            return redefined == null || early || hasWoven(redefined)
                    ? weave(module, loader, name, domain, bytes, early)
                    : null;
        } catch (RuntimeException | LinkageError unreadable) {
            flaws.notWoven(plan.namedIn(bytes), name, unreadable);
            return null;
        } finally {
            thread.unmocked = before;
        }
    }

    private byte @Nullable [] weave(
            Module module,
            ClassLoader loader,
            String name,
            @Nullable ProtectionDomain domain,
            byte[] bytes,
            boolean early) {
        ClassReader reader = new ClassReader(bytes);
        boolean planned = plan.concerns(reader, bytes);
        if (!planned && pointcut.isEmpty()) {
            return null;
        }
        boolean withCalls = reach.includesCallsOf(loader, name, domain);
        boolean byPointcut = !pointcut.isEmpty() && (withCalls || pointcut.contains(name.replace('/', '.')));
        Loom loom = planned || byPointcut ? loomOf(loader).orElse(null) : null;
        if (loom == null) {
            return null;
        }
        // First, because the loom defines classes in this module that extend AspectJ's.
        WeavingFilter.connect(instrumentation, module);
        return loom.weave(new Loom.Subject(loader, domain, name, withCalls, early), reader, byPointcut);
    }

    private Optional<Loom> loomOf(ClassLoader loader) {
        if (!looms.containsKey(loader)) {
            // Outside the map's lock, because it loads a class.
            Optional<Loom> created = WeavingFilter.seesSurrogate(loader)
                    ? Optional.of(new Loom(plan, pointcut, flaws, definer, new TypeIndex(loader)))
                    : Optional.empty();
            looms.putIfAbsent(loader, created);
        }
        return looms.getOrDefault(loader, Optional.empty());
    }

    public boolean hasWoven(Class<?> type) {
        Optional<Loom> loom = looms.getOrDefault(type.getClassLoader(), Optional.empty());
        return loom.isPresent() && loom.get().hasChanged(ClassFiles.nameOf(type));
    }

    /** Why a class that should have been woven was not, with the fix. */
    public String whyNotWoven(Class<?> type) {
        String name = ClassFiles.nameOf(type);
        String failure = flaws.ofClass(name);
        if (failure != null) {
            return failure;
        }
        if (reach.excludes(name)) {
            return type.getName() + " is excluded from weaving. Take it out of " + Settings.EXCLUDE + ".";
        }
        if (Hierarchy.isJdk(type) || Tooling.contains(name)) {
            return type.getName() + " belongs to the JDK or the test tooling, which is never woven."
                    + " Mock the code of yours that uses it.";
        }
        return loadedEarly.contains(type)
                ? WeavingFailures.tooEarly(name)
                : "the class loader of " + type.getName() + " cannot see Surrogate. Put both on one class path.";
    }

    /** What {@code surrogate.pointcut} has advised in the classes loaded so far. */
    public Set<AdvisedSite> handWrittenSites() {
        Set<AdvisedSite> sites = new HashSet<>();
        synchronized (looms) {
            looms.values().forEach(loom -> loom.ifPresent(present -> sites.addAll(present.handWrittenSites())));
        }
        return sites;
    }

    public Plan plan() {
        return plan;
    }

    public WeavingFailures flaws() {
        return flaws;
    }
}
