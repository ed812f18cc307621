package net.sf.surrogate.internal.scan;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.bytecode.Chains;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.LastCalls;
import net.sf.surrogate.internal.bytecode.Origins;
import net.sf.surrogate.internal.plan.MemberSelector;
import net.sf.surrogate.internal.project.Tooling;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Finds the members that one class names to {@code Mocks}: in a lambda, in a reference, or with constants. */
final class MocksUses {
    private static final String MOCKS = "net/sf/surrogate/core/Mocks";
    private static final String WRITTEN_CALL = "net/sf/surrogate/core/WrittenCall$";

    private final ClassNode type;
    private final Findings findings;

    private MocksUses(ClassNode type, Findings findings) {
        this.type = type;
        this.findings = findings;
    }

    static boolean mayBeIn(ConstantPool pool) {
        return ClassFiles.contains(pool.file(), MOCKS) || ClassFiles.contains(pool.file(), WRITTEN_CALL);
    }

    static void read(ClassNode type, Findings findings) {
        MocksUses uses = new MocksUses(type, findings);
        boolean isWrittenCall = false;
        for (String parent : type.interfaces) {
            isWrittenCall |= parent.startsWith(WRITTEN_CALL);
        }
        for (MethodNode method : type.methods) {
            if (isWrittenCall && LastCalls.isFunction(method.name)) {
                uses.readLinks(method);
            }
            uses.readUsesIn(method);
        }
    }

    private void readUsesIn(MethodNode method) {
        Origins origins = null;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof InvokeDynamicInsnNode lambda && lambda.desc.contains(")L" + WRITTEN_CALL)) {
                Handle body = (Handle) lambda.bsmArgs[1];
                add(body.getOwner(), body.getName(), body.getDesc());
            } else if (instruction instanceof MethodInsnNode call && call.owner.equals(MOCKS)) {
                findings.makesMocks = true;
                if (call.name.startsWith("mock")) {
                    try {
                        if (origins == null) {
                            origins = new Origins(type.name, method);
                        }
                    } catch (AnalyzerException odd) {
                        // Its members are gated when it runs.
                        return;
                    }
                    readNames(call.name, origins.of(call));
                }
            }
        }
    }

    private void readNames(String method, List<Origins.Origin> arguments) {
        if (!arguments.isEmpty() && arguments.get(0).constant() instanceof Type mocked) {
            if (method.equals("mockObject")) {
                findings.addMockObjectOf(mocked);
            } else if (arguments.size() == 1) {
                findings.selectors.add(new MemberSelector.Matching(mocked.getInternalName(), "*", true, false));
            } else if (arguments.get(1).constant() instanceof String name) {
                findings.selectors.add(new MemberSelector.Named(mocked.getInternalName(), name, null));
            }
        }
    }

    private void readLinks(MethodNode body) {
        for (MethodInsnNode call : linksOf(body)) {
            boolean isOwnFunction =
                    call.name.equals(body.name) || (LastCalls.isFunction(body.name) && LastCalls.isFunction(call.name));
            if (!isOwnFunction || !call.owner.equals(type.name)) {
                add(call.owner, call.name, call.desc);
            }
        }
    }

    /** Returns the body's last calls, and the earlier links of their chains that can be watched. */
    private List<MethodInsnNode> linksOf(MethodNode body) {
        List<MethodInsnNode> last = LastCalls.of(body);
        List<MethodInsnNode> links = new ArrayList<>(last);
        boolean mayHaveChain = false;
        for (MethodInsnNode call : last) {
            mayHaveChain |= Chains.mayEndIn(call);
        }
        try {
            if (mayHaveChain) {
                for (MethodInsnNode link : new Chains(type.name, body, last).earlierLinks()) {
                    if (link.owner.startsWith("java/") || !Tooling.contains(link.owner)) {
                        links.add(link);
                        noteResultOf(link);
                    }
                }
            }
        } catch (AnalyzerException odd) {
            // The lambda is refused when it is read.
        }
        return links;
    }

    /** Notes the type of the object that a link gives, unless its mock would give an empty container. */
    private void noteResultOf(MethodInsnNode link) {
        Type result = Type.getReturnType(link.desc);
        if (ClassTrees.after(link) instanceof TypeInsnNode cast && cast.getOpcode() == Opcodes.CHECKCAST) {
            result = Type.getObjectType(cast.desc);
        }
        if (result.getSort() == Type.OBJECT && !result.getInternalName().startsWith("java/util/Optional")) {
            findings.linkTypes.add(result.getInternalName());
        }
    }

    private void add(String owner, String name, String descriptor) {
        if (owner.equals(type.name)) {
            for (MethodNode method : type.methods) {
                if (method.name.equals(name)
                        && method.desc.equals(descriptor)
                        && LastCalls.isInBetween(name, method.access)) {
                    readLinks(method);
                    return;
                }
            }
        }
        addMember(owner, name, descriptor);
    }

    /**
     * Adds the member that a call names. Kotlin calls a function with default arguments through another, which has its
     * name and a suffix.
     */
    private void addMember(String owner, String name, String descriptor) {
        String parameters = descriptor.substring(0, descriptor.indexOf(')') + 1);
        findings.selectors.add(new MemberSelector.Named(owner, name.replace("$default", ""), parameters));
    }
}
