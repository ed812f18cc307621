package net.sf.surrogate.junit5.internal.testng;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.declare.ClassDeclarations;
import net.sf.surrogate.junit5.internal.declare.OwnAnnotations;
import net.sf.surrogate.junit5.internal.lifecycle.ClassLife;
import org.jspecify.annotations.Nullable;
import org.testng.ITestClass;
import org.testng.ITestNGMethod;

/** A test class within one {@code <test>}. Its life holds the static mocks, and lasts while any of its instances runs. */
final class ClassRun {
    final ITestClass testClass;

    /** Whether no other class runs at the same time. */
    final boolean alone;

    /** Whether annotations apply to all its tests, and not only to the methods that have them. */
    final boolean servesAllTests;

    private final Launch launch;
    private final boolean usesSurrogate;
    private final ClassDeclarations declarations;
    private final IdentityHashMap<Object, InstanceRun> instances = new IdentityHashMap<>();
    private @Nullable ClassLife life;

    /** Makes the run of the class that has this method. Nothing is live yet. */
    ClassRun(ITestNGMethod method, Launch launch) {
        this.launch = launch;
        testClass = method.getTestClass();
        alone = !Schedule.isParallel(testClass.getXmlTest());
        Class<?> type = testClass.getRealClass();
        servesAllTests = OwnAnnotations.applyToAllOf(type);
        usesSurrogate = servesAllTests || OwnAnnotations.firstIn(type) != null;
        declarations = new ClassDeclarations(type, Lists.of(), Lists.of());
    }

    /** Returns the run of an instance, or null if the class does not use Surrogate. */
    synchronized @Nullable InstanceRun runOf(Object instance) {
        return usesSurrogate ? instances.computeIfAbsent(instance, key -> new InstanceRun(this, instance)) : null;
    }

    /** Opens a life for one of its instances, and its own if that is the first. */
    synchronized ClassLife openLifeOfInstance() {
        if (life == null) {
            Startup.prepareFor(testClass.getRealClass(), !alone);
            ClassLife opened = new ClassLife(
                    declarations, launch, alone, Settings.current().strict());
            try {
                opened.enter();
                opened.bindStatics();
                opened.noteSetUp();
                opened.leave();
            } catch (RuntimeException | Error refusal) {
                opened.close();
                throw refusal;
            }
            life = opened;
        }
        life.rewindToSetUp();
        return life.nested(declarations, alone);
    }

    /** Makes the static fields hold this class's mocks. Refuses if concurrent instances would share them. */
    synchronized void claimStaticFields(ITestNGMethod method) {
        ClassLife own = Objects.requireNonNull(life);
        if (Schedule.overlapsInstances(method) && testClass.getInstances(false).length > 1) {
            own.refuseSharedMocks("Make it an instance field, or run the instances in turn.");
        }
        own.restoreStaticFields();
    }

    synchronized void refuseSharedMocks(String fix) {
        Objects.requireNonNull(life).refuseSharedMocks(fix);
    }

    /** Hears that an instance has ended. The class ends with the last that is running. */
    synchronized void forget(Object instance) {
        instances.remove(instance);
        if (instances.isEmpty() && life != null) {
            life.close();
            life = null;
        }
    }

    void close() {
        List<InstanceRun> running;
        synchronized (this) {
            running = Lists.copyOf(instances.values());
        }
        running.forEach(InstanceRun::closeWithWarning);
    }
}
