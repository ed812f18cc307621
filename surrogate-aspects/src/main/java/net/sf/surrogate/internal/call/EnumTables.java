package net.sf.surrogate.internal.call;

import net.sf.surrogate.internal.member.MockedMember;

/**
 * Recognises the call that fills one of an enum's tables. Compilers and the JDK call an enum's {@code values()} once,
 * for the tables behind {@code switch}, {@code EnumSet} and {@code valueOf}. A mock's answer would spoil those for the
 * rest of the JVM.
 */
final class EnumTables {
    private EnumTables() {}

    static boolean areBeingFilledBy(MockedMember member) {
        return member.isEnumValues()
                && StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                        .walk(frames -> frames.dropWhile(frame -> !isOf(member, frame))
                                .skip(1)
                                .findFirst()
                                .filter(EnumTables::fillsTable)
                                .isPresent());
    }

    private static boolean isOf(MockedMember member, StackWalker.StackFrame frame) {
        return frame.getDeclaringClass() == member.type()
                && frame.getMethodName().equals(member.name());
    }

    private static boolean fillsTable(StackWalker.StackFrame caller) {
        return caller.getDeclaringClass() == Class.class
                || caller.getMethodName().startsWith("$SWITCH_TABLE$")
                || (caller.getMethodName().equals("<clinit>")
                        && caller.getDeclaringClass().isSynthetic());
    }
}
