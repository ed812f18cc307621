package net.sf.surrogate.internal.weave.pointcut;

import java.io.IOException;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.bytecode.AdvisedSite;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.gate.ClassDefiner;
import net.sf.surrogate.internal.jdk.Sets;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * Has AspectJ weave {@code surrogate.pointcut} straight into the classes of one loader, which it does not keep alive.
 */
public final class PointcutWeaver {
    private final AspectJWeaver weaver;
    private final ClassDefiner definer;
    private final TypeIndex types;
    private final Set<String> defined = new HashSet<>();
    private final Set<AdvisedSite> advised = ConcurrentHashMap.newKeySet();

    public PointcutWeaver(ClassLoader loader, String pointcut, ClassDefiner definer, TypeIndex types) {
        this.weaver = new AspectJWeaver(loader, pointcut);
        this.definer = definer;
        this.types = types;
    }

    /** Refuses text that is not exactly one pointcut, and an AspectJ that is too old to weave it. */
    public static void checkSyntax(String pointcut) {
        AspectJWeaver.checkSyntax(pointcut);
    }

    /** Returns the join points that it has picked out so far. */
    public Set<AdvisedSite> advised() {
        return advised;
    }

    /** Returns the woven class, or null where the pointcut picks nothing out. */
    public synchronized byte @Nullable [] weave(ClassLoader loader, @Nullable ProtectionDomain domain, byte[] bytes)
            throws IOException {
        ClassReader original = new ClassReader(bytes);
        ClassNode type = ClassTrees.parse(original, 0);
        types.add(type);
        PointcutRepairs.pinSerialVersion(type, original, types);
        AspectJWeaver.Result result = weaver.weave(type.name, ClassTrees.write(type));
        if (result == null) {
            return null;
        }
        for (Map.Entry<String, byte[]> helper : result.generated().entrySet()) {
            // A retransformation weaves the class again, and finds its helpers there.
            if (defined.add(helper.getKey())) {
                definer.define(loader, helper.getKey(), helper.getValue(), domain);
            }
        }
        noteSitesIn(result);
        return PointcutRepairs.keepProxyAspectRecognisable(
                type, PointcutRepairs.surviveInitialisationCycles(result.bytes(), types));
    }

    /**
     * Returns what the pointcut picks out in a loaded class. Such a class can take none of AspectJ's methods, so a
     * trial, whose result is dropped, shows what to gate.
     */
    public synchronized Set<AdvisedSite> pickedIn(String name, byte[] bytes) throws IOException {
        AspectJWeaver.Result trial = weaver.weave(name, bytes);
        return trial == null ? Sets.of() : noteSitesIn(trial);
    }

    private Set<AdvisedSite> noteSitesIn(AspectJWeaver.Result result) {
        Set<AdvisedSite> sites =
                AdvisedSite.allIn(ClassTrees.parse(new ClassReader(result.bytes()), ClassReader.SKIP_FRAMES));
        advised.addAll(sites);
        return sites;
    }
}
