package net.sf.surrogate.internal.io;

import java.net.InetAddress;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.StackFrame;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.report.Place;
import net.sf.surrogate.internal.weave.WeavingSession;

/** The stack of a thread that is about to do real I/O, which tells whose work that is. */
final class IoStack {
    /** The code whose own I/O is the test tooling's work. That of assertions and spies is missing, since they run the test's. */
    private static final List<String> TOOLING = Lists.of(
            "net.bytebuddy.agent.",
            "com.sun.tools.attach.",
            "sun.tools.attach.",
            "org.mockito.internal.creation.bytebuddy.Inline",
            "org.jacoco.",
            "org.pitest.",
            "org.apache.maven.surefire.",
            "org.apache.maven.plugin.surefire.",
            "org.gradle.",
            "worker.org.gradle.",
            "com.intellij.rt.",
            "org.eclipse.jdt.internal.junit",
            "org.junit.jupiter.engine.extension.TempDir",
            "org.junit.platform.console.",
            "org.junit.platform.launcher.",
            "org.junit.platform.reporting.",
            "org.junit.rules.TemporaryFolder",
            "org.testng.reporters.");

    private final List<StackFrame> frames;

    /** The index of the project's nearest frame, or -1. */
    private final int nearest;

    /** Takes the frames from the top. It leaves out Surrogate's own. */
    IoStack(List<StackFrame> all) {
        frames = all.stream()
                .filter(frame -> !Frames.isHidden(frame.className()))
                .collect(Collectors.toList());
        nearest = IntStream.range(0, frames.size())
                .filter(i -> isOfProject(frames.get(i).type()))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isOfProject(Class<?> type) {
        return !Hierarchy.isJdk(type) && WeavingSession.get().isProjectCode(type);
    }

    /** Tells whether the test tooling does this for itself, or the JDK as a step of something that was allowed. */
    boolean isTooling() {
        List<String> outside = frames.stream()
                .filter(frame -> !Hierarchy.isJdk(frame.type()))
                .map(StackFrame::className)
                .collect(Collectors.toList());
        boolean runsTests =
                outside.stream().anyMatch(name -> name.startsWith("org.junit.") || name.startsWith("org.testng."));
        boolean isOwnThread = nearest < 0 && !runsTests && outside.stream().anyMatch(IoStack::isOfTooling);
        return isOwnThread || (!outside.isEmpty() && isOfTooling(outside.get(0))) || isStepOfJdk();
    }

    private static boolean isOfTooling(String className) {
        return TOOLING.stream().anyMatch(className::startsWith);
    }

    /** Tells whether the JDK is within a look-up that was allowed, or makes a pipe as it does on Windows. */
    private boolean isStepOfJdk() {
        return frames.stream()
                .skip(1)
                .anyMatch(frame -> frame.className().startsWith("sun.nio.ch.PipeImpl")
                        || (frame.type() == InetAddress.class
                                && frame.methodName().endsWith("FromNameService")));
    }

    /** Returns the project's nearest frame. Where there is none, it is the nearest outside the JDK, if any. */
    Place place() {
        return frames.stream()
                .skip(Math.max(nearest, 0))
                .filter(frame -> !Hierarchy.isJdk(frame.type()))
                .findFirst()
                .map(frame -> Place.of(frame.element()))
                .orElse(Place.UNKNOWN);
    }

    /** Returns the lines that give the mock to paste, each after a line break. */
    String advice() {
        if (nearest < 0) {
            return "\nNo code of the project's is on the stack of thread "
                    + Thread.currentThread().getName() + ". Mock the call that starts this work.";
        }
        return MockToPaste.forCallIn(frames.get(nearest), frames.subList(0, nearest));
    }

    /** Returns a line that warns of the static initialiser which a failure here spoils, after a line break; empty if there is none. */
    String spoiledInitialiser() {
        return frames.stream()
                .filter(frame -> frame.methodName().equals("<clinit>") && !Hierarchy.isJdk(frame.type()))
                .findFirst()
                .map(frame -> "\nThis ends the static initialiser of " + frame.className()
                        + ", so later tests that use the class fail too. With" + " @FreshStatics(names = \""
                        + frame.className() + "\"), each test runs it anew.")
                .orElse("");
    }
}
