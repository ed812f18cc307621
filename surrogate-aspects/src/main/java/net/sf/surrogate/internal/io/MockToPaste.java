package net.sf.surrogate.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.CodeCall;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.jdk.StackFrame;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes the declaration of a mock for the call that a frame of the project is making. It names each class in full. */
final class MockToPaste {
    private final StackFrame caller;

    /** The frames that the call has led to, from the innermost. */
    private final List<StackFrame> callees;

    private final ClassLoader loader;

    private MockToPaste(StackFrame caller, List<StackFrame> callees) {
        this.caller = caller;
        this.callees = callees;
        loader = caller.type().getClassLoader();
    }

    /** Returns the advice, each of whose lines follows a line break. It is empty if the class file does not show the call. */
    static String forCallIn(StackFrame caller, List<StackFrame> callees) {
        return callees.isEmpty() ? "" : new MockToPaste(caller, callees).advice();
    }

    private String advice() {
        StackFrame callee = callees.get(callees.size() - 1);
        if (callee.methodName().equals("<clinit>")) {
            return "\nA static initialiser does it. To skip that, put this on the test class:\n  @SuppressStaticInit(names = \""
                    + callee.className() + "\")";
        }
        List<CallInstruction> calls = calls();
        if (calls.isEmpty()) {
            return "";
        }
        String lines = calls.stream()
                .map(this::declarationOf)
                .distinct()
                .map(line -> "\n  " + line)
                .collect(Collectors.joining());
        CallInstruction first = calls.get(0);
        String object = "";
        if (first.isConstructor() && isPublic(first.owner())) {
            object = "\nIf the code goes on to use the object, paste this instead:\n  @SurrogateMock @MockObject "
                    + sourceNameOf(Type.getObjectType(first.owner())) + " mock" + simpleNameOf(first.owner()) + ";";
        }
        if (!first.isConstructor() && Type.getReturnType(first.descriptor()).getSort() == Type.OBJECT) {
            object = "\nIf the code uses the result, give the mock one with willReturn(..).";
        }
        return "\nTo mock that call, paste this into the test class:" + lines + object;
    }

    /** Finds the calls on the frame's line that have led here. A method reference goes before the call that has run it. */
    private List<CallInstruction> calls() {
        List<CallInstruction> direct = new ArrayList<>();
        List<CallInstruction> references = new ArrayList<>();
        byte[] file = ClassFiles.read(loader, ClassFiles.nameOf(caller.type()));
        ClassNode type =
                file == null ? new ClassNode() : ClassTrees.parse(new ClassReader(file), ClassReader.SKIP_FRAMES);
        for (MethodNode method : type.methods) {
            if (!method.name.equals(caller.methodName())) {
                continue;
            }
            for (CodeCall found : CodeCall.in(method)) {
                CallInstruction call = found.call();
                int line = caller.element().getLineNumber();
                if (found.isReference() && callees.stream().anyMatch(frame -> runs(call, frame))) {
                    references.add(call);
                } else if ((line < 0 || found.line() == line) && runs(call, callees.get(callees.size() - 1))) {
                    // A constructor's mock does not cover super(..), so it has to be that of the subclass.
                    boolean isSuper = call.isConstructor() && !found.isCreation();
                    direct.add(
                            isSuper
                                    ? new CallInstruction(call.opcode(), type.name, method.name, method.desc, false)
                                    : call);
                }
            }
        }
        return references.isEmpty() ? direct : references;
    }

    private static boolean runs(CallInstruction call, StackFrame frame) {
        return call.name().equals(frame.methodName())
                && (!call.isConstructor() || call.owner().equals(ClassFiles.nameOf(frame.type())));
    }

    private String declarationOf(CallInstruction call) {
        Type owner = Type.getObjectType(call.owner());
        String type = isPublic(call.owner())
                ? "type = " + sourceNameOf(owner) + ".class"
                : "typeName = \"" + owner.getClassName() + "\"";
        String params = Stream.of(Type.getArgumentTypes(call.descriptor()))
                .map(parameter -> sourceNameOf(parameter) + ".class")
                .collect(Collectors.joining(", "));
        String variable = call.isConstructor() ? "new" + simpleNameOf(call.owner()) : call.name();
        return "@MockMethodOf(" + type + ", name = \"" + call.name() + "\", params = {" + params + "}) MockMethod "
                + variable + ";";
    }

    private boolean isPublic(String name) {
        return new TypeIndex(loader).get(name).is(Opcodes.ACC_PUBLIC);
    }

    private static String sourceNameOf(Type type) {
        return type.getClassName().replace('$', '.');
    }

    private static String simpleNameOf(String name) {
        return name.replaceFirst(".*[/$]", "");
    }
}
