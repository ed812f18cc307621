package net.sf.surrogate.internal.weave;

import java.io.IOException;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.classfile.AdvisedSite;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.classfile.ConstantPool;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.gate.ClassDefiner;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Has AspectJ weave {@code surrogate.pointcut} straight into the classes of one loader, which it does not keep alive. */
final class PointcutWeaver {
    private final AspectJWeaver weaver;
    private final ClassDefiner definer;
    private final TypeIndex types;
    private final Set<String> defined = new HashSet<>();
    private final Set<AdvisedSite> advised = ConcurrentHashMap.newKeySet();

    PointcutWeaver(ClassLoader loader, String pointcut, ClassDefiner definer, TypeIndex types) {
        this.weaver = new AspectJWeaver(loader, pointcut);
        this.definer = definer;
        this.types = types;
    }

    /** The join points that it has picked out so far. */
    Set<AdvisedSite> advised() {
        return advised;
    }

    /** Null where the pointcut picks nothing out. */
    synchronized byte @Nullable [] weave(ClassLoader loader, @Nullable ProtectionDomain domain, byte[] bytes)
            throws IOException {
        ClassReader original = new ClassReader(bytes);
        ClassNode type = ClassTrees.parse(original, 0);
        types.add(new ConstantPool(bytes));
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

    /** A loaded class can take none of AspectJ's methods. A trial, whose result is dropped, shows what to gate. */
    synchronized Set<AdvisedSite> pickedIn(String name, byte[] bytes) throws IOException {
        AspectJWeaver.Result trial = weaver.weave(name, bytes);
        return trial == null ? Set.of() : noteSitesIn(trial);
    }

    private Set<AdvisedSite> noteSitesIn(AspectJWeaver.Result result) {
        Set<AdvisedSite> sites =
                AdvisedSite.allIn(ClassTrees.parse(new ClassReader(result.bytes()), ClassReader.SKIP_FRAMES));
        advised.addAll(sites);
        return sites;
    }
}
