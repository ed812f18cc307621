package com.acme;

import net.sf.surrogate.core.SurrogateManager;

// @start region="default-stub"
aspect SilentAudit {
    Object around(): execution(static void com.acme.Audit.log*(..)) {
        try {
            SurrogateManager.MockExecutor mock = SurrogateManager.getInstance().getMockExecutor(thisJoinPoint);
            return mock == null ? null : mock.execute(thisJoinPoint.getArgs());
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
    }
}
// @end
