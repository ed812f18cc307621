package net.sf.surrogate.internal.written;

import java.lang.reflect.Executable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.LastCalls;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** The class that holds a lambda, and the bodies that have been read from its class file. */
final class HostClass {
    private static final ClassValue<HostClass> OF_CLASS = new ClassValue<>() {
        @Override
        protected HostClass computeValue(Class<?> type) {
            return new HostClass(type);
        }
    };

    private final Class<?> type;
    private final ClassReader reader;
    private final Map<Executable, LambdaBody> bodies = new ConcurrentHashMap<>();
    private final Map<String, MethodNode> untaken = new HashMap<>();
    private volatile @Nullable String sourceFile;

    private HostClass(Class<?> type) {
        this.type = type;
        ClassLoader loader = type.getClassLoader();
        byte[] bytes = loader == null ? null : ClassFiles.read(loader, ClassFiles.nameOf(type));
        if (bytes == null) {
            throw Failures.badState("Surrogate reads the call from the class file of " + type.getName()
                    + ", and there is none. Write a lambda in compiled code, or name the member with mockMethod(..).");
        }
        reader = new ClassReader(bytes);
    }

    static HostClass of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    LambdaBody bodyOf(Executable member) {
        LambdaBody body = bodies.get(member);
        if (body == null) {
            try {
                MethodNode code = takeCodeOf(member);
                List<MethodInsnNode> calls = LastCalls.of(code);
                if (calls.isEmpty()) {
                    throw LambdaBody.doesNotEndInACall();
                }
                BareCall bare = BareCall.in(code, calls.get(0));
                if (bare == null) {
                    body = new LambdaCopy(type, sourceFile, code, calls);
                } else {
                    body = new BareBody(bare, LastCalls.valueClassOf(calls.get(0)));
                }
            } catch (ReflectiveOperationException | AnalyzerException | LinkageError failure) {
                throw Failures.badState(
                        "Surrogate cannot read this lambda (" + failure + "). Name the member with mockMethod(..).",
                        failure);
            }
            bodies.put(member, body);
        }
        return body;
    }

    /** Returns the member's code as a tree for the caller to keep. One pass reads those of all the class's lambdas. */
    private synchronized MethodNode takeCodeOf(Executable member) throws NoSuchMethodException {
        String wanted = Hierarchy.nameOf(member) + CallInstruction.descriptorOf(member);
        if (!untaken.containsKey(wanted)) {
            Predicate<MethodNode> isBody = method -> wanted.equals(method.name + method.desc)
                    || (LastCalls.isInBetween(method.name, method.access) && !ClassTrees.isDeserialiser(method.name));
            ClassNode tree = ClassTrees.parse(reader, ClassReader.EXPAND_FRAMES, isBody);
            sourceFile = tree.sourceFile;
            for (MethodNode method : tree.methods) {
                if (isBody.test(method)) {
                    untaken.put(method.name + method.desc, method);
                }
            }
        }
        MethodNode code = untaken.remove(wanted);
        if (code == null) {
            throw new NoSuchMethodException("the class file of " + type.getName() + " has changed since it was loaded");
        }
        return code;
    }
}
