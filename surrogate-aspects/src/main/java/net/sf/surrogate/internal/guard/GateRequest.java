package net.sf.surrogate.internal.guard;

import java.util.List;
import net.sf.surrogate.internal.plan.PlannedMember;

/**
 * The gates that a clock, a field's value or a suppressed constructor needs. No pointcut can take their place, so they
 * need the load-time weaver even in a project that is woven at build time.
 *
 * @param subject what needs them, as the start of a sentence
 * @param classes those that must be woven themselves
 * @param declaring how to make it known from the start, as the start of a sentence
 */
public record GateRequest(String subject, List<PlannedMember> members, List<Class<?>> classes, String declaring)
        implements Runnable {

    /** Has the gates put in, or throws why they cannot be. */
    @Override
    public void run() {
        Guard.requireGates(this);
    }
}
