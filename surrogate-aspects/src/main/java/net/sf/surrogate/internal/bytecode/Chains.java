package net.sf.surrogate.internal.bytecode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * The chains of calls that a method ends in. An earlier link of a chain is a call or a {@code new} whose result serves
 * only as the receiver of the next.
 */
public final class Chains {
    private final MethodNode method;
    private final Origins origins;
    private final List<MethodInsnNode> last;
    private final List<MethodInsnNode> earlier = new ArrayList<>();
    private final Set<JumpInsnNode> safeCalls = new HashSet<>();

    /** The calls from which the method returns without making any of its last ones. */
    private final List<MethodInsnNode> deadEnds = new ArrayList<>();

    /** The instructions from which a last call can be reached; null if the method has no branch. */
    private @Nullable Set<AbstractInsnNode> onTheWay;

    /** Reads the chains that end in the method's {@link LastCalls}. */
    public Chains(String owner, MethodNode method, List<MethodInsnNode> last) throws AnalyzerException {
        this.method = method;
        this.last = last;
        origins = new Origins(owner, method);
        findDeadEnds(owner);
        for (AbstractInsnNode next = method.instructions.getLast(); next != null; next = next.getPrevious()) {
            if (next instanceof MethodInsnNode call && !last.contains(call) && isEarlierLink(call)) {
                earlier.add(call);
            }
        }
    }

    /** Tells whether a chain may end in this call, without tracing anything. */
    public static boolean mayEndIn(MethodInsnNode call) {
        AbstractInsnNode before = call.getPrevious();
        while (before != null && !(before instanceof MethodInsnNode)) {
            before = before.getPrevious();
        }
        return before != null && takesReceiver(call);
    }

    /**
     * Tells whether the call's first operand is its member's receiver. A static method of the compiler's may pass it on:
     * an accessor of a private member, or what fills in Kotlin's default arguments.
     */
    private static boolean takesReceiver(MethodInsnNode call) {
        if (call.getOpcode() != Opcodes.INVOKESTATIC) {
            return !call.name.equals(MockedMember.CONSTRUCTOR);
        }
        boolean isCompilers = call.name.startsWith("access$") || call.name.endsWith("$default");
        return isCompilers && call.desc.startsWith("(L" + call.owner.replace("$DefaultImpls", "") + ";");
    }

    private void findDeadEnds(String owner) throws AnalyzerException {
        List<AbstractInsnNode> returns = new ArrayList<>();
        boolean branches = !method.tryCatchBlocks.isEmpty();
        for (AbstractInsnNode instruction : method.instructions) {
            int opcode = instruction.getOpcode();
            branches |= instruction instanceof JumpInsnNode
                    || opcode == Opcodes.TABLESWITCH
                    || opcode == Opcodes.LOOKUPSWITCH;
            if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                returns.add(instruction);
            }
        }
        if (branches) {
            ControlFlow flow = ControlFlow.of(owner, method);
            onTheWay = flow.leadingTo(last);
            for (AbstractInsnNode instruction : flow.leadingTo(returns)) {
                if (instruction instanceof MethodInsnNode call
                        && !onTheWay.contains(call)
                        && !CompilersCalls.includes(call)) {
                    deadEnds.add(call);
                }
            }
        }
    }

    private boolean isEarlierLink(MethodInsnNode call) {
        AbstractInsnNode maker = makerOf(call);
        // Mockito's not(..) and its like have to run, though their arguments are matchers.
        boolean isMockitos = call.getOpcode() == Opcodes.INVOKESTATIC && call.owner.startsWith("org/mockito/");
        if (maker == null || isMockitos || CompilersCalls.includes(call) || CompilersCalls.endsConcatenation(call)) {
            return false;
        }
        List<JumpInsnNode> tests = new ArrayList<>();
        boolean isReceiver = false;
        for (Origins.Use use : origins.usesOf(maker)) {
            if (use.user instanceof JumpInsnNode test && onlySkipsOnNull(test)) {
                tests.add(test);
            } else if (isReceiverOfLink(use)) {
                isReceiver = true;
            } else if (!use.user.equals(call)) {
                return false;
            }
        }
        if (isReceiver) {
            safeCalls.addAll(tests);
        }
        return isReceiver;
    }

    private boolean isReceiverOfLink(Origins.Use use) {
        return use.operand == 0
                && use.user instanceof MethodInsnNode next
                && isLink(next)
                && takesReceiver(next)
                && !origins.of(next).get(0).boxed();
    }

    /** Tells whether the jump is a test for null after which null leads to no last call, as in Kotlin's {@code ?.}. */
    private boolean onlySkipsOnNull(JumpInsnNode test) {
        if (onTheWay == null || !testsForNull(test)) {
            return false;
        }
        AbstractInsnNode onNull = test.getOpcode() == Opcodes.IFNULL ? test.label : test.getNext();
        return !onTheWay.contains(onNull);
    }

    private static boolean testsForNull(AbstractInsnNode instruction) {
        return instruction.getOpcode() == Opcodes.IFNULL || instruction.getOpcode() == Opcodes.IFNONNULL;
    }

    private boolean isLink(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call && (last.contains(call) || earlier.contains(call));
    }

    /**
     * Returns the instruction that origins name for the call's result. That is the call itself, or a constructor's
     * {@code new}. It is null for a constructor that has none, such as that of {@code this(..)}.
     */
    public @Nullable AbstractInsnNode makerOf(MethodInsnNode call) {
        if (!call.name.equals(MockedMember.CONSTRUCTOR)) {
            return call;
        }
        List<Origins.Origin> operands = origins.of(call);
        AbstractInsnNode maker =
                operands.isEmpty() ? null : operands.get(0).makers().iterator().next();
        return maker != null && maker.getOpcode() == Opcodes.NEW ? maker : null;
    }

    /** Tells whether the method does nothing with the operand but pass it to links, and test it for null. */
    public boolean isOnlyPassed(Origins.Origin origin) {
        for (AbstractInsnNode maker : origin.makers()) {
            for (Origins.Use use : origins.usesOf(maker)) {
                boolean isElement = Origins.storesElement(use.user) && use.operand == 2;
                boolean isOwnConstructor = use.user instanceof MethodInsnNode call && maker.equals(makerOf(call));
                if (!isLink(use.user) && !isElement && !isOwnConstructor && !testsForNull(use.user)) {
                    return false;
                }
            }
        }
        return true;
    }

    public Origins origins() {
        return origins;
    }

    public List<MethodInsnNode> lastLinks() {
        return last;
    }

    public List<MethodInsnNode> earlierLinks() {
        return earlier;
    }

    /** Returns the tests for null that stand between a link and the next. */
    public Set<JumpInsnNode> safeCalls() {
        return safeCalls;
    }

    public List<MethodInsnNode> deadEnds() {
        return deadEnds;
    }
}
