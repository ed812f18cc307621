package net.sf.surrogate.internal.weave.gates;

import net.sf.surrogate.internal.gate.GateSpec;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The two ways on from a gate within a method: its own instruction while the gate is closed, and else the gate's.
 *
 * <p>A {@code NullPointerException} names the call or field that gave the null only if one path leads from it to the
 * use. The JVM reads the method once, from the top, so it does not count a path that joins by a jump backwards.
 */
abstract class Branch {
    private final GateCode code;
    private final int id;
    private final GateSpec spec;

    Branch(GateCode code, int id, GateSpec spec) {
        this.code = code;
        this.id = id;
        this.spec = spec;
    }

    abstract void writeOriginal();

    /**
     * Writes both ways, with the open one joining by a jump forwards. The label, if there is one, is where
     * {@link #leaveIfOpen} goes from another copy of the code.
     */
    final void joinForwards(@Nullable Label open) {
        Label closed = new Label();
        Label end = new Label();
        code.isOpen(id, false);
        GateCode.State before = code.jump(Opcodes.IFEQ, closed);
        if (open != null) {
            code.mark(open, before);
        }
        code.enter(id, spec);
        GateCode.State after = code.jump(Opcodes.GOTO, end);
        code.mark(closed, before);
        writeOriginal();
        code.markEnd(end, after);
    }

    /**
     * Writes both ways, with the open one joining by a jump backwards. The verifier forbids this while an object awaits
     * its constructor.
     */
    final void joinBackwards() {
        Label open = new Label();
        Label join = new Label();
        Label end = new Label();
        GateCode.State before = leaveIfOpen(open);
        code.mark(join, code.state());
        GateCode.State after = code.jump(Opcodes.GOTO, end);
        code.mark(open, before);
        code.enter(id, spec);
        code.jump(Opcodes.GOTO, join);
        code.markEnd(end, after);
    }

    /** Writes the closed way alone, and returns the state in which the open one starts. */
    final GateCode.@Nullable State leaveIfOpen(Label open) {
        code.isOpen(id, false);
        GateCode.State before = code.jump(Opcodes.IFNE, open);
        writeOriginal();
        return before;
    }
}
