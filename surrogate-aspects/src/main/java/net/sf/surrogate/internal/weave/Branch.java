package net.sf.surrogate.internal.weave;

import net.sf.surrogate.internal.gate.GateSpec;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The two ways on from a gate within a method: its own instruction while the gate is closed, and else the gate's. */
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

    final void write() {
        GateCode.State state = code.state();
        code.isOpen(id, false);
        boolean givesReference = Type.getReturnType(spec.member().descriptor()).getSort() >= Type.ARRAY;
        // The verifier forbids a backward jump with an uninitialised object.
        if (givesReference && state != null && !state.holdsUninitialised()) {
            closedFirst();
        } else {
            openFirst();
        }
    }

    private void openFirst() {
        Label closed = new Label();
        Label end = new Label();
        GateCode.State before = code.jump(Opcodes.IFEQ, closed);
        code.enter(id, spec);
        GateCode.State after = code.jump(Opcodes.GOTO, end);
        code.mark(closed, before);
        writeOriginal();
        code.markEnd(end, after);
    }

    /**
     * The JVM names the call or field that gave a null only if one path leads from it to the use. It reads the method
     * once, from the top, so it does not count a path that joins by a jump backwards.
     */
    private void closedFirst() {
        Label open = new Label();
        Label join = new Label();
        Label end = new Label();
        GateCode.State before = code.jump(Opcodes.IFNE, open);
        writeOriginal();
        code.mark(join, code.state());
        GateCode.State after = code.jump(Opcodes.GOTO, end);
        code.mark(open, before);
        code.enter(id, spec);
        code.jump(Opcodes.GOTO, join);
        code.markEnd(end, after);
    }
}
