package net.sf.surrogate.internal.scan;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.AdvisedSite;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.project.Root;
import net.sf.surrogate.internal.project.Tooling;
import org.jspecify.annotations.Nullable;

/**
 * Reads the test roots, and follows them to where a shared base class, policy or helper may be: to every supertype, and
 * to every class that a user of Surrogate refers to.
 */
public final class Scanner {
    private static final String SURROGATE = "net/sf/surrogate/";

    private final ClassLoader loader;
    private final TypeIndex types;
    private final Findings findings = new Findings();
    private final IgnoredAnnotations ignored = new IgnoredAnnotations();
    private final Set<String> seen = new HashSet<>();
    private final Deque<Lead> leads = new ArrayDeque<>();

    /** A class to look at, and its subtype if that is the reason. */
    private record Lead(String name, @Nullable String subtype) {}

    private Scanner(ClassLoader loader, TypeIndex types) {
        this.loader = loader;
        this.types = types;
    }

    /** Reads the roots. It never fails: what cannot be read is skipped and listed. */
    public static Findings scan(Collection<Root> roots, ClassLoader loader, TypeIndex types) {
        Scanner scanner = new Scanner(loader, types);
        Root.Visitor visitor = new Root.Visitor() {
            @Override
            public void visit(String name, byte[] bytes) {
                if (!Tooling.contains(name) && scanner.seen.add(name)) {
                    scanner.read(name, bytes);
                }
            }

            @Override
            public void unreadable(String place, Exception cause) {
                scanner.findings.skipped.add(place + ": " + cause);
            }
        };
        for (Root root : roots) {
            root.read(visitor);
        }
        scanner.followLeads();
        scanner.findings.ignoredAnnotations.addAll(scanner.ignored.warnings(loader));
        return scanner.findings;
    }

    private void followLeads() {
        for (Lead lead = leads.poll(); lead != null; lead = leads.poll()) {
            if (!lead.name().startsWith("[") && !Tooling.contains(lead.name()) && seen.add(lead.name())) {
                byte[] bytes = ClassFiles.read(loader, lead.name());
                if (bytes != null) {
                    read(lead.name(), bytes);
                } else if (lead.subtype() != null) {
                    findings.skipped.add(lead.name() + ".class: it is missing, and " + lead.subtype() + " extends it");
                }
            }
        }
    }

    private void read(String name, byte[] bytes) {
        try {
            ConstantPool pool = new ConstantPool(bytes);
            String superclass = pool.superName();
            if (superclass != null) {
                leads.add(new Lead(superclass, name));
                ignored.noteClass(name, superclass);
            }
            for (String parent : pool.interfaces()) {
                leads.add(new Lead(parent, name));
            }
            if (ClassFiles.contains(bytes, SURROGATE)) {
                findings.wovenAtBuildTime |= AdvisedSite.showsBuildTimeWeaving(pool);
                ignored.noteUser(name, DeclarationReader.read(pool, loader, types, findings), bytes);
                for (String referenced : pool.classNames()) {
                    leads.add(new Lead(referenced, null));
                }
            }
        } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError broken) {
            // ASM trusts its input: a corrupt length or a cyclic constant ends in any of these.
            findings.skipped.add(name + ".class: " + broken);
        }
    }
}
