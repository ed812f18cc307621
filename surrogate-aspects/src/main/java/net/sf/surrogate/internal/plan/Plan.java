package net.sf.surrogate.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.classfile.TypeInfo;
import net.sf.surrogate.internal.classfile.TypeInfo.MethodInfo;
import net.sf.surrogate.internal.member.MockedMember;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Everything that the test classes ask to have woven. */
public final class Plan {
    private final Map<String, List<Target>> byName = new HashMap<>();
    private final Set<String> keywords = new HashSet<>();
    private final Set<String> declarers = new HashSet<>();
    private final Set<String> suppressed;

    /** The suppressed classes are those whose static initialiser some test class may skip. */
    public Plan(Collection<Declaration> declarations, Set<String> suppressed, TypeIndex types) {
        this.suppressed = Set.copyOf(suppressed);
        Set<Target> known = new HashSet<>();
        Map<List<?>, Declaration> distinct = new LinkedHashMap<>();
        for (Declaration declaration : declarations) {
            distinct.put(declaration.key(), declaration);
        }
        for (Declaration declaration : distinct.values()) {
            for (Target target : resolve(declaration, types)) {
                if (known.add(target)) {
                    byName.computeIfAbsent(target.method().name(), absent -> new ArrayList<>())
                            .add(target);
                    if (target.isOnlyInDeclarer()) {
                        declarers.add(target.declarer());
                    } else {
                        keywords.add(ClassFiles.asStored(target.keyword()));
                    }
                }
            }
        }
    }

    private static List<Target> resolve(Declaration declaration, TypeIndex types) {
        List<Target> targets = new ArrayList<>();
        String type = declaration.type();
        for (String name : types.lineage(type)) {
            TypeInfo owner = types.get(name);
            for (MethodInfo method : owner.methods()) {
                if (!method.is(Opcodes.ACC_SYNTHETIC) && declaration.selects(method, !name.equals(type))) {
                    String covered = method.is(Opcodes.ACC_STATIC) ? name : type;
                    targets.add(new Target(
                            covered,
                            name,
                            method,
                            owner.jdk(),
                            types.get(covered).is(Opcodes.ACC_INTERFACE)));
                }
            }
        }
        List<Target> overloads = withoutOverridden(targets, types);
        // The written parameters are not the descriptor's for an inner class or an inherited generic method.
        if (declaration instanceof Declaration.Named named && !named.name().equals(MockedMember.CONSTRUCTOR)) {
            List<Target> exact = new ArrayList<>(overloads);
            exact.removeIf(target -> !target.method().parameters().equals(named.parameters()));
            return exact.isEmpty() ? overloads : exact;
        }
        return overloads;
    }

    private static List<Target> withoutOverridden(List<Target> targets, TypeIndex types) {
        List<Target> kept = new ArrayList<>(targets);
        for (Target nearer : targets) {
            kept.removeIf(target -> !target.declarer().equals(nearer.declarer())
                    && target.method().name().equals(nearer.method().name())
                    && target.method().parameters().equals(nearer.method().parameters())
                    && types.isSubtype(nearer.declarer(), target.declarer()));
        }
        return kept;
    }

    /** The filter in front of the weaver: whether the class could hold any target at all. */
    public boolean concerns(ClassReader reader, byte[] bytes) {
        String name = reader.getClassName();
        return declarers.contains(name)
                || suppresses(name)
                || (!keywords.isEmpty() && ClassFiles.namesAny(reader, bytes, keywords));
    }

    /** The targets whose name stands in a class file that cannot be parsed. */
    public List<Target> namedIn(byte[] bytes) {
        return byName.values().stream()
                .flatMap(List::stream)
                .filter(target -> ClassFiles.contains(bytes, target.keyword()))
                .toList();
    }

    public List<Target> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    public boolean suppresses(String type) {
        return suppressed.contains(type);
    }

    /** The planned targets that weave this member; none if it was not derived. */
    public List<Target> including(Target wanted) {
        List<Target> including = new ArrayList<>(named(wanted.method().name()));
        including.removeIf(target -> !target.includes(wanted));
        return including;
    }

    @Override
    public String toString() {
        return byName.values().stream()
                .flatMap(List::stream)
                .map(Target::toString)
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
