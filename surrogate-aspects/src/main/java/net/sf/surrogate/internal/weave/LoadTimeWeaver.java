package net.sf.surrogate.internal.weave;

import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import net.sf.surrogate.internal.cache.DiskCache;
import net.sf.surrogate.internal.classfile.AdvisedSite;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.ConstantPool;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.gate.ClassDefiner;
import net.sf.surrogate.internal.gate.GateTable;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.Trace;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.standin.StandIns;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * The transformer. It gates the few classes that can hold a planned member or a call of one. On that path it loads no
 * class of the user's and runs none of their code, so it cannot deadlock with them.
 */
public final class LoadTimeWeaver implements ClassFileTransformer {
    private final Instrumentation instrumentation;
    private final ClassDefiner definer;
    private final GateTable gates;
    private final DiskCache cache;
    private final WeavingFailures failures = new WeavingFailures();

    /** By each loader's unnamed module, since a loader's own {@code hashCode} may be the user's code. */
    private final Map<Module, LoaderRecord> loaders = new WeakHashMap<>();

    private volatile Plan plan = Plan.EMPTY;
    private volatile WeavingFilter filter;
    private volatile String pointcut = "";

    public LoadTimeWeaver(Instrumentation instrumentation, WeavingFilter filter, StandIns standIns, DiskCache cache)
            throws ReflectiveOperationException {
        this.instrumentation = instrumentation;
        this.filter = filter;
        this.cache = cache;
        definer = new ClassDefiner(instrumentation);
        gates = new GateTable(definer, standIns);
    }

    /** Applies to the classes that load from now on. {@link LoadedClasses} brings the others up to it. */
    public void use(Plan wider) {
        plan = wider;
    }

    void use(WeavingFilter other) {
        filter = other;
    }

    /** Refuses a pointcut that AspectJ cannot use. */
    public void usePointcut(String text, ClassLoader loader) {
        AspectJWeaver.checkSyntax(text);
        try {
            pointcutWeaverOf(loader, text);
        } catch (RuntimeException refused) {
            throw Failures.badArgument(
                    Settings.POINTCUT + " cannot be used. " + refused.getMessage() + " Correct the pointcut.");
        }
        pointcut = text;
    }

    @Override
    public byte @Nullable [] transform(
            Module module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null || name == null || !WeavingFilter.isWeavable(module, name)) {
            return null;
        }
        LoaderRecord ofLoader = recordOf(loader);
        LoaderRecord.ClassRecord record = ofLoader.of(name);
        boolean excluded = filter.excludes(name);
        if (redefined == null) {
            record.offeredToAspectJ = !excluded && isForPointcut(loader, name, domain);
        }
        FirstWeaving first = redefined == null ? null : record.firstWeaving;
        boolean forAspectJ = record.offeredToAspectJ && (first == null || first.isOf(bytes));
        byte[] woven = forAspectJ
                ? weavePointcut(module, loader, name, domain, bytes)
                : first == null ? null : first.addMembersTo(bytes);
        if (forAspectJ && first == null) {
            record.firstWeaving = new FirstWeaving(bytes, woven);
        }
        record.places = Map.of();
        record.suppressible = false;
        if (excluded) {
            return woven;
        }
        Set<AdvisedSite> picked =
                !forAspectJ && isForPointcut(loader, name, domain) ? tryPointcut(loader, name, bytes) : Set.of();
        byte[] rewritten = rewrite(loader, name, domain, woven == null ? bytes : woven, picked);
        return rewritten == null ? woven : rewritten;
    }

    /** For a hidden class that holds a copy of some of the original's code. */
    public byte[] withGates(Class<?> original, byte[] copy) {
        ConstantPool pool = new ConstantPool(copy);
        if (!plan.isNamedIn(pool) || filter.excludes(ClassFiles.nameOf(original))) {
            return copy;
        }
        ClassReader reader = new ClassReader(copy);
        ClassNode type = GatedClass.parse(reader, null);
        GatedClass gated = new GatedClass(reader, type, failures);
        gated.addGates(finderFor(type, pool, original), false, gates);
        return Objects.requireNonNullElse(gated.write(), copy);
    }

    private byte @Nullable [] rewrite(
            ClassLoader loader, String name, @Nullable ProtectionDomain domain, byte[] bytes, Set<AdvisedSite> picked) {
        Plan current = plan;
        try {
            ConstantPool pool = new ConstantPool(bytes);
            if (picked.isEmpty()
                    && !current.isDeclaredIn(name)
                    && !RewriteTask.usesSurrogate(pool)
                    && !current.isNamedIn(pool)) {
                return null;
            }
            RewriteTask task = RewriteTask.of(name, pool, current, filter.includesCallsOf(loader, name, domain));
            LoaderRecord ofLoader = recordOf(loader);
            ofLoader.types.add(pool);
            RewrittenClass rewritten = readOrRewrite(task, ofLoader.types, picked);
            LoaderRecord.ClassRecord record = ofLoader.of(name);
            record.places = rewritten.placesByIdentity();
            record.suppressible = task.suppressible();
            if (Trace.isOn() && rewritten.bytes() != null && (task.suppressible() || !record.places.isEmpty())) {
                Trace.later("woven " + name.replace('/', '.'), reasons(record, !picked.isEmpty()));
            }
            return rewritten.bytes();
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
            failures.notWoven(current.namedIn(name, bytes), name, true, failure);
            return null;
        }
    }

    private RewrittenClass readOrRewrite(RewriteTask task, TypeIndex types, Set<AdvisedSite> picked)
            throws IOException {
        CachedRewrite cached = new CachedRewrite(task, gates, picked.isEmpty() ? cache : DiskCache.NONE);
        RewrittenClass rewritten = cached.read(types);
        if (rewritten == null) {
            TypeIndex asked = types.part();
            ClassRewriter rewriter = new ClassRewriter(task, asked);
            rewritten = rewriter.rewrite(picked, gates, failures);
            if (!rewriter.hadFailure()) {
                cached.write(rewritten, asked);
            }
        }
        return rewritten;
    }

    /** For code of a class that is loaded, or a copy of some of it. */
    GateFinder finderFor(ClassNode type, ConstantPool pool, Class<?> loaded) {
        ClassLoader loader = loaded.getClassLoader();
        TypeIndex types = recordOf(loader).types;
        types.add(pool);
        return new GateFinder(
                type, plan, types, filter.includesCallsOf(loader, type.name, loaded.getProtectionDomain()), Set.of());
    }

    private static String reasons(LoaderRecord.ClassRecord record, boolean atPointcut) {
        Set<String> members = new TreeSet<>();
        for (GatedPlace place : record.places.values()) {
            for (PlannedMember member : place.members()) {
                members.add(member.toString());
            }
        }
        List<String> reasons = new ArrayList<>(members);
        if (atPointcut || record.offeredToAspectJ) {
            reasons.add(Settings.POINTCUT);
        }
        if (record.suppressible) {
            reasons.add("@SuppressStaticInit");
        }
        return String.join(", ", reasons);
    }

    boolean isForPointcut(ClassLoader loader, String name, @Nullable ProtectionDomain domain) {
        return !pointcut.isEmpty()
                && (filter.includesCallsOf(loader, name, domain) || pointcut.contains(name.replace('/', '.')));
    }

    private byte @Nullable [] weavePointcut(
            Module module, ClassLoader loader, String name, @Nullable ProtectionDomain domain, byte[] bytes) {
        try {
            // First, because the weaver defines classes in this module that extend AspectJ's.
            WeavingFilter.connect(instrumentation, module);
            byte[] woven = ScopeHolder.unmocked(() -> {
                        PointcutWeaver weaver = pointcutWeaverOf(loader, pointcut);
                        return Optional.ofNullable(weaver == null ? null : weaver.weave(loader, domain, bytes));
                    })
                    .orElse(null);
            if (woven != null) {
                Trace.later("woven " + name.replace('/', '.'), Settings.POINTCUT);
            }
            return woven;
        } catch (IOException | RuntimeException | Error failure) {
            failures.notWoven(List.of(), name, false, failure);
            return null;
        }
    }

    private Set<AdvisedSite> tryPointcut(ClassLoader loader, String name, byte[] bytes) {
        try {
            return ScopeHolder.unmocked(() -> {
                PointcutWeaver weaver = pointcutWeaverOf(loader, pointcut);
                return weaver == null ? Set.of() : weaver.pickedIn(name, bytes);
            });
        } catch (IOException | RuntimeException | Error failure) {
            failures.notWoven(List.of(), name, false, failure);
            return Set.of();
        }
    }

    private @Nullable PointcutWeaver pointcutWeaverOf(ClassLoader loader, String text) {
        LoaderRecord record = recordOf(loader);
        Optional<PointcutWeaver> weaver = record.pointcutWeaver;
        if (weaver == null) {
            // Outside the lock, because it loads classes.
            Optional<PointcutWeaver> created = WeavingFilter.seesSurrogate(loader)
                    ? Optional.of(new PointcutWeaver(loader, text, definer, record.types))
                    : Optional.empty();
            synchronized (record) {
                weaver = Objects.requireNonNullElse(record.pointcutWeaver, created);
                record.pointcutWeaver = weaver;
            }
        }
        return weaver.orElse(null);
    }

    LoaderRecord recordOf(ClassLoader loader) {
        synchronized (loaders) {
            LoaderRecord known = loaders.get(loader.getUnnamedModule());
            if (known != null) {
                return known;
            }
        }
        // Outside the lock, because it may load Surrogate's own classes.
        LoaderRecord created = new LoaderRecord(loader);
        synchronized (loaders) {
            return Objects.requireNonNullElse(loaders.putIfAbsent(loader.getUnnamedModule(), created), created);
        }
    }

    /** By each loader's unnamed module. */
    Map<Module, LoaderRecord> records() {
        synchronized (loaders) {
            return new HashMap<>(loaders);
        }
    }

    /** What {@code surrogate.pointcut} has advised in the classes loaded so far. */
    public Set<AdvisedSite> handWrittenSites() {
        Set<AdvisedSite> sites = new HashSet<>();
        for (LoaderRecord record : records().values()) {
            Objects.requireNonNullElse(record.pointcutWeaver, Optional.<PointcutWeaver>empty())
                    .ifPresent(weaver -> sites.addAll(weaver.advised()));
        }
        return sites;
    }

    public Plan plan() {
        return plan;
    }

    public WeavingFilter filter() {
        return filter;
    }

    public String pointcut() {
        return pointcut;
    }

    public WeavingFailures failures() {
        return failures;
    }
}
