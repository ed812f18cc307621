package net.sf.surrogate.internal.weave;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.AdvisedSite;
import net.sf.surrogate.internal.gate.ClassDefiner;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.trace.Trace;
import net.sf.surrogate.internal.weave.gates.WeavingFailures;
import net.sf.surrogate.internal.weave.pointcut.AspectJMembers;
import net.sf.surrogate.internal.weave.pointcut.PointcutCoverage;
import net.sf.surrogate.internal.weave.pointcut.PointcutWeaver;
import org.jspecify.annotations.Nullable;

/** Applies {@code surrogate.pointcut} to the classes that load. It has one AspectJ weaver for each class loader. */
public final class ConfiguredPointcut {
    private final Instrumentation instrumentation;
    private final ClassDefiner definer;
    private final LoaderRecords records;
    private final WeavingFailures failures;
    private volatile String text = "";
    private volatile @Nullable PointcutCoverage coverage;

    /**
     * What the pointcut made of a class.
     *
     * @param picked what it picks out in a class that came too early for AspectJ, and so needs gates there
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Result(byte[] bytes, Set<AdvisedSite> picked) {}

    ConfiguredPointcut(
            Instrumentation instrumentation, ClassDefiner definer, LoaderRecords records, WeavingFailures failures) {
        this.instrumentation = instrumentation;
        this.definer = definer;
        this.records = records;
        this.failures = failures;
    }

    public boolean isSet() {
        return !text.isEmpty();
    }

    /**
     * Takes the JVM's first pointcut, and warns of any other. Tells whether it took this one, and refuses a bad one.
     */
    boolean take(String pointcut, ClassLoader testLoader) {
        if (pointcut.isEmpty() || pointcut.equals(text)) {
            return false;
        }
        if (isSet()) {
            Failures.warn(Settings.POINTCUT + " cannot change once classes are woven, and stays " + text
                    + ". Give this JVM one value.");
            return false;
        }
        PointcutWeaver.checkSyntax(pointcut);
        try {
            weaverOf(testLoader, pointcut);
        } catch (RuntimeException refused) {
            throw Failures.badArgument(
                    Settings.POINTCUT + " cannot be used. " + refused.getMessage() + " Correct the pointcut.");
        }
        coverage = new PointcutCoverage(testLoader);
        text = pointcut;
        return true;
    }

    /** Tells whether the pointcut reaches the member, which then needs no gate. */
    public boolean advises(PlannedMember member) {
        PointcutCoverage known = coverage;
        return known != null && known.advises(member, this::advisedSoFar);
    }

    private Set<AdvisedSite> advisedSoFar() {
        Set<AdvisedSite> sites = new HashSet<>();
        for (LoaderRecord record : records.all().values()) {
            Optional<PointcutWeaver> weaver = record.pointcutWeaver;
            if (weaver != null && weaver.isPresent()) {
                sites.addAll(weaver.get().advised());
            }
        }
        return sites;
    }

    boolean appliesTo(LoadingClass type, WeavingFilter filter) {
        return isSet()
                && !filter.excludes(type.name())
                && (filter.includesCallsOf(type) || text.contains(type.binaryName()));
    }

    /**
     * Weaves a class as it loads. A class that is redefined must keep the members that it got then, and can get no
     * more.
     */
    Result applyTo(LoadingClass type, boolean redefined, byte[] bytes, WeavingFilter filter) {
        LoaderRecord.ClassRecord record = records.of(type);
        if (!redefined && appliesTo(type, filter)) {
            byte[] woven = weave(type, bytes);
            record.aspectJMembers = new AspectJMembers(bytes, woven);
            return new Result(Backports.orElse(woven, bytes), Sets.of());
        }
        AspectJMembers added = redefined ? record.aspectJMembers : null;
        if (added != null && added.isOf(bytes)) {
            return new Result(Backports.orElse(weave(type, bytes), bytes), Sets.of());
        }
        byte[] whole = added == null ? null : added.addTo(bytes);
        Set<AdvisedSite> picked = appliesTo(type, filter) ? pickedIn(type, bytes) : Sets.of();
        return new Result(Backports.orElse(whole, bytes), picked);
    }

    @SuppressWarnings("NullAway") // it does not see that the work's result type is nullable
    private byte @Nullable [] weave(LoadingClass type, byte[] bytes) {
        try {
            // This comes first, because the weaver defines classes in this module that extend AspectJ's.
            WeavingFilter.connect(instrumentation, type.module());
            byte[] woven = MocksOff.during(() -> {
                PointcutWeaver weaver = weaverOf(type.loader(), text);
                return weaver == null ? null : weaver.weave(type.loader(), type.domain(), bytes);
            });
            if (woven != null) {
                Trace.later("woven " + type.binaryName(), Settings.POINTCUT);
            }
            return woven;
        } catch (IOException | RuntimeException | Error failure) {
            failures.notWoven(Lists.of(), type.name(), false, failure);
            return null;
        }
    }

    private Set<AdvisedSite> pickedIn(LoadingClass type, byte[] bytes) {
        try {
            return MocksOff.during(() -> {
                PointcutWeaver weaver = weaverOf(type.loader(), text);
                return weaver == null ? Sets.of() : weaver.pickedIn(type.name(), bytes);
            });
        } catch (IOException | RuntimeException | Error failure) {
            failures.notWoven(Lists.of(), type.name(), false, failure);
            return Sets.of();
        }
    }

    /** Returns the loader's weaver, made on first need; null if the loader cannot see Surrogate's aspect. */
    private @Nullable PointcutWeaver weaverOf(ClassLoader loader, String pointcut) {
        LoaderRecord record = records.of(loader);
        Optional<PointcutWeaver> weaver = record.pointcutWeaver;
        if (weaver == null) {
            // Making one loads classes, so it happens outside the lock.
            Optional<PointcutWeaver> created = Optional.empty();
            if (WeavingFilter.seesSurrogate(loader)) {
                created = Optional.of(new PointcutWeaver(loader, pointcut, definer, record.types));
            }
            synchronized (record) {
                weaver = Backports.orElse(record.pointcutWeaver, created);
                record.pointcutWeaver = weaver;
            }
        }
        return weaver.orElse(null);
    }
}
