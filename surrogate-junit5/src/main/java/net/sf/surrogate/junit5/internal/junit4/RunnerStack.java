package net.sf.surrogate.junit5.internal.junit4;

import java.util.Iterator;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.StackFrame;
import net.sf.surrogate.internal.threads.Launch;
import org.jspecify.annotations.Nullable;
import org.junit.rules.RunRules;
import org.junit.runner.Runner;
import org.junit.runners.model.Statement;

/** Reads from the runner's stack what JUnit 4 tells no rule. */
final class RunnerStack {
    private static final String RUNNER = "org.junit.runners.ParentRunner";
    private static final String SUREFIRE_PARALLEL = "org.apache.maven.surefire.junitcore.pc.";

    private RunnerStack() {}

    /**
     * Tells whether other tests may run meanwhile. A scheduler's thread starts at one of a runner's children and not at
     * a runner; Surefire's may also run a child itself.
     */
    static boolean isParallel() {
        Launch launch = Launch.ofThisThread();
        if (launch != null && launch.isParallel()) {
            return true;
        }
        boolean scheduled = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String type = frame.getClassName();
            if (type.startsWith(SUREFIRE_PARALLEL)) {
                return true;
            }
            if (type.startsWith(RUNNER)) {
                scheduled = !type.equals(RUNNER) && frame.getMethodName().equals("run");
            }
        }
        return scheduled;
    }

    /** Tells whether a statement of another rule lies between the caller's and the runner. */
    static boolean hasOuterRule() {
        for (StackFrame frame : Jdk.RUNNING.stack()) {
            Class<?> type = frame.type();
            if (Runner.class.isAssignableFrom(type)) {
                break;
            }
            if (Statement.class.isAssignableFrom(type)
                    && type != RunRules.class
                    && type.getEnclosingClass() != RuleLives.class
                    && !type.getName().startsWith("org.junit.runners.")) {
                return true;
            }
        }
        return false;
    }

    /** Finds the class whose instance is making a rule, if any. A superclass's initialiser may make the rule for it. */
    static @Nullable Class<?> classUnderConstruction(Class<?> ruleClass) {
        return Jdk.RUNNING.walk(frames -> classUnderConstruction(frames, ruleClass));
    }

    private static @Nullable Class<?> classUnderConstruction(Iterator<StackFrame> frames, Class<?> ruleClass) {
        Class<?> found = null;
        while (frames.hasNext()) {
            StackFrame frame = frames.next();
            Class<?> type = frame.type();
            if (frame.methodName().equals("<init>") && (found == null || found.isAssignableFrom(type))) {
                found = type == ruleClass ? null : type;
            } else if (found != null || !Backports.packageOf(type).equals(Backports.packageOf(RunnerStack.class))) {
                break;
            }
        }
        return found;
    }
}
