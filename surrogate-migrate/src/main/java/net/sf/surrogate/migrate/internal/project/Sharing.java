package net.sf.surrogate.migrate.internal.project;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.convert.PowerMockUses;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.MethodCall;

/** Which files share mocks: a test with its base classes, and with the helpers that it calls. */
final class Sharing {
    private final Map<JavaFile, Set<JavaFile>> used = new LinkedHashMap<>();
    private final Map<JavaFile, Set<JavaFile>> users = new HashMap<>();
    private final Set<JavaFile> involved;

    Sharing(List<JavaFile> files) {
        Map<String, List<JavaFile>> byClass = new HashMap<>();
        for (JavaFile file : files) {
            file.all(J.ClassDeclaration.class)
                    .forEach(type -> byClass.computeIfAbsent(Types.name(type.getType()), name -> new ArrayList<>())
                            .add(file));
            used.put(file, new LinkedHashSet<>());
            users.put(file, new LinkedHashSet<>());
        }
        byClass.remove("");
        for (JavaFile file : files) {
            for (String type : typesUsedBy(file)) {
                nearest(byClass.getOrDefault(type, Collections.emptyList()), file)
                        .ifPresent(other -> link(file, other));
            }
        }
        Set<JavaFile> withPowerMock =
                reach(files.stream().filter(PowerMockUses::anyIn).collect(Collectors.toList()), users::get);
        Set<JavaFile> shared = reach(withPowerMock, used::get);
        List<JavaFile> relying =
                shared.stream().filter(PowerMockUses::isReliedOnIn).collect(Collectors.toList());
        involved = reach(relying, users::get);
        involved.retainAll(shared);
        involved.addAll(withPowerMock);
    }

    private static Set<String> typesUsedBy(JavaFile file) {
        Set<String> types = new TreeSet<>();
        for (J.ClassDeclaration type : file.all(J.ClassDeclaration.class)) {
            Types.lineage(type.getType()).forEach(ancestor -> types.add(Types.name(ancestor)));
        }
        for (MethodCall call : file.all(MethodCall.class)) {
            Optional.ofNullable(call.getMethodType())
                    .ifPresent(method -> types.add(Types.name(method.getDeclaringType())));
        }
        return types;
    }

    /** Two modules may each have a class of one name. */
    private static Optional<JavaFile> nearest(List<JavaFile> namesakes, JavaFile user) {

        return namesakes.stream()
                .max(Comparator.comparingInt(other -> other.equals(user)
                        ? Integer.MAX_VALUE
                        : Backports.commonStart(charactersOf(user.path()), charactersOf(other.path()))));
    }

    private void link(JavaFile user, JavaFile other) {
        Objects.requireNonNull(used.get(user)).add(other);
        Objects.requireNonNull(users.get(other)).add(user);
    }

    /** The sets of files that are converted whole or not at all. */
    List<List<JavaFile>> groups() {
        Set<JavaFile> placed = new HashSet<>();
        List<List<JavaFile>> groups = new ArrayList<>();
        for (JavaFile file : used.keySet()) {
            if (involved.contains(file) && !placed.contains(file)) {
                Set<JavaFile> group = reach(
                        Arrays.asList(file),
                        member -> involvedAmong(
                                reach(Arrays.asList(member), used::get), reach(Arrays.asList(member), users::get)));
                placed.addAll(group);
                groups.add(new ArrayList<>(group));
            }
        }
        return groups;
    }

    /** The files whose code can run in one test with this file's. */
    List<JavaFile> family(JavaFile file) {
        return involvedAmong(
                Collections.singleton(file),
                reach(involvedAmong(Collections.emptySet(), reach(Arrays.asList(file), users::get)), used::get));
    }

    private List<JavaFile> involvedAmong(Set<JavaFile> some, Set<JavaFile> more) {
        return Stream.concat(some.stream(), more.stream())
                .distinct()
                .filter(involved::contains)
                .collect(Collectors.toList());
    }

    private static Set<JavaFile> reach(
            Collection<JavaFile> start, Function<JavaFile, ? extends @Nullable Collection<JavaFile>> next) {
        Set<JavaFile> reached = new LinkedHashSet<>(start);
        Deque<JavaFile> open = new ArrayDeque<>(start);
        while (!open.isEmpty()) {
            Objects.requireNonNull(next.apply(open.remove())).stream()
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return reached;
    }

    private static List<Integer> charactersOf(Path path) {
        return path.toString().chars().boxed().collect(Collectors.toList());
    }
}
