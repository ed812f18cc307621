package net.sf.surrogate.internal.call;

import java.util.Iterator;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.StackFrame;
import net.sf.surrogate.internal.member.MockedMember;

/**
 * Recognises the call that fills one of an enum's tables. Compilers and the JDK call an enum's {@code values()} once,
 * for the tables behind {@code switch}, {@code EnumSet} and {@code valueOf}. A mock's answer would spoil those for the
 * rest of the JVM.
 */
final class EnumTables {
    private EnumTables() {}

    static boolean areBeingFilledBy(MockedMember member) {
        return member.isEnumValues() && Jdk.RUNNING.walk(frames -> isCalledForTable(member, frames));
    }

    private static boolean isCalledForTable(MockedMember member, Iterator<StackFrame> frames) {
        while (frames.hasNext()) {
            if (isOf(member, frames.next())) {
                return frames.hasNext() && fillsTable(frames.next());
            }
        }
        return false;
    }

    private static boolean isOf(MockedMember member, StackFrame frame) {
        return frame.type() == member.type() && frame.methodName().equals(member.name());
    }

    private static boolean fillsTable(StackFrame caller) {
        return caller.type() == Class.class
                || caller.methodName().startsWith("$SWITCH_TABLE$")
                || (caller.methodName().equals("<clinit>") && caller.type().isSynthetic());
    }
}
