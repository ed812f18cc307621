package net.sf.surrogate.internal.note;

import java.lang.reflect.Executable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.CodeCall;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Place;
import net.sf.surrogate.internal.weave.WeavingSession;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The project's code that a test's methods lead to, as the class files show it. It is read only once a test has failed, for
 * what no mock can record. It follows the calls that name their target, and a call through a supertype into each class that the code makes.
 */
final class ReachedCode {
    private static final int MOST_CLASSES = 500;

    private final Collection<? extends Executable> starts;
    private final ClassLoader loader;
    private final TypeIndex types;
    private final Map<String, Optional<ClassNode>> classes = new LinkedHashMap<>();
    private @Nullable List<Use> uses;

    /** A call in the reached code. It is a creation if it belongs to a {@code new}, and not to {@code this(..)} or {@code super(..)}. */
    record Use(String owner, String name, String descriptor, boolean isCreation, Place place) {}

    ReachedCode(Collection<? extends Executable> starts) {
        this.starts = starts;
        loader = starts.stream()
                .map(start -> start.getDeclaringClass().getClassLoader())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(Classes::testLoader);
        types = new TypeIndex(loader);
    }

    boolean isSubtype(String name, String of) {
        return types.isSubtype(name, of);
    }

    /** Returns the call nearest to the test that passes the test, or null if there is none. */
    @Nullable
    Use find(Predicate<Use> wanted) {
        return uses().stream().filter(wanted).findFirst().orElse(null);
    }

    private List<Use> uses() {
        if (uses == null) {
            Walk walk = new Walk();
            starts.forEach(start -> walk.add(
                    ClassFiles.nameOf(start.getDeclaringClass()),
                    Hierarchy.nameOf(start),
                    CallInstruction.descriptorOf(start)));
            uses = walk.toEnd();
        }
        return uses;
    }

    /** Returns the calls that the static initialiser of each reached class leads to, by that class's name. */
    Map<String, List<Use>> initialisers() {
        uses();
        Map<String, List<Use>> found = new LinkedHashMap<>();
        for (String name : Lists.copyOf(classes.keySet())) {
            Walk walk = new Walk();
            ClassNode type = classNamed(name);
            if (type != null && type.methods.stream().anyMatch(method -> method.name.equals("<clinit>"))) {
                walk.add(name, "<clinit>", "()V");
                found.put(name, walk.toEnd());
            }
        }
        return found;
    }

    private @Nullable ClassNode classNamed(String name) {
        Optional<ClassNode> known = classes.get(name);
        if (known == null
                && classes.size() < MOST_CLASSES
                && WeavingSession.get().isProjectCode(name, loader)) {
            known = Optional.ofNullable(ClassFiles.read(loader, name))
                    .map(bytes -> ClassTrees.parse(new ClassReader(bytes), ClassReader.SKIP_FRAMES));
            classes.put(name, known);
        }
        return known == null ? null : known.orElse(null);
    }

    /** One search, nearest first. */
    private final class Walk {
        private final Set<MethodNode> seen = new HashSet<>();
        private final Deque<Runnable> open = new ArrayDeque<>();
        private final List<Use> found = new ArrayList<>();
        private final Set<ClassNode> made = new LinkedHashSet<>();

        /** The names of the instance methods that are called. The JDK calls those of a task. */
        private final Set<String> called = new HashSet<>(Lists.of("run", "call"));

        /** Adds the method that a call names, unless it is no code of the project's. */
        void add(String owner, String name, String descriptor) {
            for (String parent : types.lineage(owner)) {
                ClassNode type = classNamed(parent);
                for (MethodNode method : type == null ? Lists.<MethodNode>of() : type.methods) {
                    if (method.name.equals(name) && method.desc.equals(descriptor)) {
                        add(Objects.requireNonNull(type), method);
                        return;
                    }
                }
            }
        }

        private void add(ClassNode type, MethodNode method) {
            if (seen.add(method)) {
                open.add(() -> read(type, method));
            }
        }

        List<Use> toEnd() {
            while (!open.isEmpty()) {
                open.remove().run();
                if (open.isEmpty()) {
                    made.forEach(type -> type.methods.stream()
                            .filter(method -> called.contains(method.name))
                            .forEach(method -> add(type, method)));
                }
            }
            return found;
        }

        private void read(ClassNode type, MethodNode method) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof FieldInsnNode field) {
                    classNamed(field.owner);
                }
            }
            for (CodeCall each : CodeCall.in(method)) {
                CallInstruction call = each.call();
                Place place = Place.of(
                        new StackTraceElement(type.name.replace('/', '.'), method.name, type.sourceFile, each.line()));
                found.add(new Use(call.owner(), call.name(), call.descriptor(), each.isCreation(), place));
                follow(call, each.isCreation());
            }
        }

        private void follow(CallInstruction call, boolean isCreation) {
            add(call.owner(), call.name(), call.descriptor());
            if (call.hasReceiver()) {
                called.add(call.name());
            }
            ClassNode type = isCreation ? classNamed(call.owner()) : null;
            if (type != null) {
                made.add(type);
            }
        }
    }
}
