package net.sf.surrogate.internal.weave.pointcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import net.sf.surrogate.internal.bytecode.AdvisedSite;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.project.ClassPath;
import net.sf.surrogate.internal.project.ProjectCode;
import net.sf.surrogate.internal.project.Root;
import net.sf.surrogate.internal.project.Tooling;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Tells whether a hand-written pointcut reaches a member, from the join points that AspectJ really advised. */
public final class PointcutCoverage {
    private final ClassLoader loader;
    private final TypeIndex types;
    private final Map<PlannedMember, Boolean> verdicts = new ConcurrentHashMap<>();

    /** The project's class files, each as the loader would find it. */
    private final Map<String, Indexed> classes = new LinkedHashMap<>();

    /** A class file, with the sorted hashes of its texts. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Indexed(ClassReader reader, byte[] bytes, int[] textHashes) {}

    public PointcutCoverage(ClassLoader loader) {
        this.loader = loader;
        this.types = new TypeIndex(loader);
    }

    private synchronized Map<String, Indexed> classes() {
        if (classes.isEmpty()) {
            List<Root> roots = ClassPath.roots(loader);
            ProjectCode project = ProjectCode.testedFrom(ClassPath.testRootsAmong(roots));
            for (Root root : roots) {
                if (project.mayBeIn(root)) {
                    read(root, project);
                }
            }
        }
        return classes;
    }

    private void read(Root root, ProjectCode project) {
        root.read(new Root.Visitor() {
            @Override
            public boolean wants(String name) {
                return !classes.containsKey(name) && !Tooling.contains(name) && project.contains(root, name);
            }

            @Override
            public void visit(String name, byte[] bytes) {
                ClassReader reader = readerOf(bytes);
                if (reader != null) {
                    int[] hashes = new ConstantPool(bytes).textHashes();
                    Arrays.sort(hashes);
                    classes.put(name, new Indexed(reader, bytes, hashes));
                }
            }

            @Override
            public void unreadable(String place, Exception cause) {
                Failures.warn("Skipped " + place + ": " + cause);
            }
        });
    }

    public boolean isWovenAtBuildTime() {
        return classes().values().stream()
                .anyMatch(type -> AdvisedSite.showsBuildTimeWeaving(new ConstantPool(type.bytes())));
    }

    public boolean declares(PlannedMember planned) {
        return classes().containsKey(planned.declarer());
    }

    /**
     * Tells whether build-time weaving reaches the member. One that nothing in the project could run counts as reached,
     * as a test may well expect no calls of it.
     */
    public boolean covers(PlannedMember planned) {
        Boolean verdict = verdicts.get(planned);
        if (verdict == null) {
            verdict = isAdvisedInDeclarer(planned) || isAdvisedAnywhereOrUnused(planned);
            verdicts.put(planned, verdict);
        }
        return verdict;
    }

    /** Tells whether the member's own class advises it. That is the usual case, and spares reading the project. */
    private boolean isAdvisedInDeclarer(PlannedMember planned) {
        byte[] bytes = planned.isGatedInBody() ? ClassFiles.read(loader, planned.declarer()) : null;
        ClassReader reader = bytes == null ? null : readerOf(bytes);
        return reader != null
                && includes(AdvisedSite.allIn(ClassTrees.parse(reader, ClassReader.SKIP_FRAMES)), planned);
    }

    private boolean isAdvisedAnywhereOrUnused(PlannedMember planned) {
        List<ClassNode> naming = classesNaming(planned);
        boolean used = planned.isGatedInBody() || naming.stream().anyMatch(type -> calls(type, planned));
        return !used || naming.stream().anyMatch(type -> includes(AdvisedSite.allIn(type), planned));
    }

    /**
     * Tells whether {@code surrogate.pointcut} reaches the member. Its join points are known only once their classes
     * are loaded, so this loads those that name the member.
     */
    public boolean advises(PlannedMember planned, Supplier<Set<AdvisedSite>> advisedSoFar) {
        Boolean verdict = verdicts.get(planned);
        if (verdict == null) {
            classesNaming(planned).forEach(type -> weaveByLoading(type.name));
            verdict = includes(advisedSoFar.get(), planned);
            verdicts.put(planned, verdict);
        }
        return verdict;
    }

    private List<ClassNode> classesNaming(PlannedMember planned) {
        List<ClassNode> naming = new ArrayList<>();
        int keyword = ClassFiles.asStored(planned.keyword()).hashCode();
        for (Indexed type : classes().values()) {
            if (Arrays.binarySearch(type.textHashes(), keyword) >= 0) {
                naming.add(ClassTrees.parse(type.reader(), ClassReader.SKIP_FRAMES));
            }
        }
        return naming;
    }

    private boolean includes(Set<AdvisedSite> advised, PlannedMember planned) {
        return advised.stream().anyMatch(site -> reaches(site.owner(), site.name(), site.parameters(), planned));
    }

    private boolean calls(ClassNode type, PlannedMember planned) {
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                CallInstruction call = CallInstruction.of(instruction);
                if (call != null && reaches(call.owner(), call.name(), call.descriptor(), planned)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean reaches(String owner, String name, String descriptor, PlannedMember planned) {
        return name.equals(planned.method().name()) && planned.isCalledAs(owner, descriptor, types);
    }

    private void weaveByLoading(String name) {
        try {
            Class.forName(name.replace('/', '.'), false, loader);
        } catch (ClassNotFoundException | LinkageError unloadable) {
            // What cannot be loaded cannot call the member either.
        }
    }

    private static @Nullable ClassReader readerOf(byte[] bytes) {
        try {
            return new ClassReader(bytes);
        } catch (RuntimeException broken) {
            return null;
        }
    }
}
