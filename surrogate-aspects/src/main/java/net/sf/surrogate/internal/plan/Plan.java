package net.sf.surrogate.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.member.Hierarchy;

/** The members and static initialisers that are gated. It never changes; a wider one takes its place. */
public final class Plan {
    public static final Plan EMPTY = new Plan(Lists.of(), Sets.of());

    private final Set<PlannedMember> members;
    private final Set<String> suppressed;
    private final Map<String, List<PlannedMember>> byName = new HashMap<>();

    private final Set<String> declarers = new HashSet<>();

    private final List<PlannedMember> fields = new ArrayList<>(0);

    /** The classes whose static state some test makes anew. */
    private final Set<String> fresh = new HashSet<>();

    /** The types whose subclasses may override a member. */
    private final Set<String> overridden = new HashSet<>();

    /** The sorted hashes of the texts that a class other than the declarer must hold to run a member. */
    private final int[] keywordHashes;

    /** Makes a plan. The suppressed classes are those whose static initialiser some test class may skip. */
    public Plan(Collection<PlannedMember> members, Set<String> suppressed) {
        this.members = new LinkedHashSet<>(members);
        this.suppressed = Sets.copyOf(suppressed);
        int[] hashes = new int[members.size()];
        int count = 0;
        for (PlannedMember member : this.members) {
            byName.putIfAbsent(member.method().name(), new ArrayList<>());
            named(member.method().name()).add(member);
            declarers.add(member.declarer());
            if (member.isVirtual()) {
                overridden.add(member.type());
            }
            if (member.purpose() == PlannedMember.Purpose.FIELD_VALUE) {
                fields.add(member);
            }
            if (member.purpose() == PlannedMember.Purpose.FRESH_CLASS) {
                fresh.add(member.declarer());
            }
            if (!member.isOnlyInDeclarer()) {
                hashes[count++] = ClassFiles.asStored(member.keyword()).hashCode();
            }
        }
        keywordHashes = Arrays.copyOf(hashes, count);
        Arrays.sort(keywordHashes);
    }

    public static Plan of(Collection<MemberSelector> selectors, Set<String> suppressed, TypeIndex types) {
        List<PlannedMember> members = new ArrayList<>();
        for (MemberSelector selector : selectors) {
            members.addAll(selector.members(types));
        }
        return new Plan(members, suppressed);
    }

    public Plan and(Plan other) {

        List<PlannedMember> allMembers = new ArrayList<>(members);
        allMembers.addAll(other.members);
        Set<String> allSuppressed = new HashSet<>(suppressed);
        allSuppressed.addAll(other.suppressed);
        return new Plan(allMembers, allSuppressed);
    }

    public boolean includes(Plan other) {
        return members.containsAll(other.members) && suppressed.containsAll(other.suppressed);
    }

    /** Tells whether the class declares a planned member, or has an initialiser that may be suppressed. */
    public boolean isDeclaredIn(String className) {
        return declarers.contains(className) || suppresses(className);
    }

    /** Tells whether the class file may call, read or override a planned member. */
    public boolean isNamedIn(ConstantPool pool) {
        return hasKeywords() && isNamedAmong(pool.textHashes());
    }

    public boolean hasKeywords() {
        return keywordHashes.length > 0;
    }

    public boolean isNamedAmong(int[] textHashes) {
        for (int hash : textHashes) {
            if (Arrays.binarySearch(keywordHashes, hash) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a loaded class may have a planned body or initialiser, or a library's read of a planned field. */
    public boolean hasBodiesIn(Class<?> type) {
        String name = ClassFiles.nameOf(type);
        if (isDeclaredIn(name)) {
            return true;
        }
        for (PlannedMember field : fields) {
            if (field.isFieldBeside(name)) {
                return true;
            }
        }
        if (overridden.isEmpty()) {
            return false;
        }
        for (Class<?> parent : Hierarchy.of(type)) {
            if (overridden.contains(ClassFiles.nameOf(parent))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the members that a class file may run, as far as can be told without parsing it. */
    public List<PlannedMember> namedIn(String className, byte[] bytes) {
        List<PlannedMember> named = new ArrayList<>();
        for (PlannedMember member : members) {
            if (member.declarer().equals(className)
                    || (!member.isOnlyInDeclarer() && ClassFiles.contains(bytes, member.keyword()))) {
                named.add(member);
            }
        }
        return named;
    }

    public List<PlannedMember> named(String name) {
        return byName.getOrDefault(name, Lists.of());
    }

    /** Tells whether a class's static initialiser may be skipped: for good, or to run a copy of it in each test. */
    public boolean suppresses(String type) {
        return suppressed.contains(type) || isFresh(type);
    }

    public boolean isFresh(String type) {
        return fresh.contains(type);
    }

    /** Tells whether it has fields that must be gated in every class that uses them, a library's too. */
    public boolean hasFreshState() {
        return !fresh.isEmpty();
    }

    /** Returns the planned members whose gates serve this one; none if it is not planned. */
    public List<PlannedMember> including(PlannedMember wanted) {
        List<PlannedMember> including = new ArrayList<>(1);
        for (PlannedMember member : named(wanted.method().name())) {
            if (member.includes(wanted)) {
                including.add(member);
            }
        }
        return including;
    }

    @Override
    public String toString() {
        return members.stream().map(PlannedMember::toString).sorted().collect(Collectors.joining(", "));
    }
}
