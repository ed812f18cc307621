package net.sf.surrogate.junit5.internal.junit4;

import java.util.Iterator;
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
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .takeWhile(type -> !Runner.class.isAssignableFrom(type))
                        .anyMatch(type -> Statement.class.isAssignableFrom(type)
                                && type != RunRules.class
                                && type.getNestHost() != RuleLives.class
                                && !type.getName().startsWith("org.junit.runners.")));
    }

    /** Finds the class whose instance is making a rule, if any. A superclass's initialiser may make the rule for it. */
    static @Nullable Class<?> classUnderConstruction(Class<?> ruleClass) {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> classUnderConstruction(frames.iterator(), ruleClass));
    }

    private static @Nullable Class<?> classUnderConstruction(
            Iterator<StackWalker.StackFrame> frames, Class<?> ruleClass) {
        Class<?> found = null;
        while (frames.hasNext()) {
            StackWalker.StackFrame frame = frames.next();
            Class<?> type = frame.getDeclaringClass();
            if (frame.getMethodName().equals("<init>") && (found == null || found.isAssignableFrom(type))) {
                found = type == ruleClass ? null : type;
            } else if (found != null || !type.getPackageName().equals(RunnerStack.class.getPackageName())) {
                break;
            }
        }
        return found;
    }
}
