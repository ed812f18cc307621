/** Makes the JDK's schedulers follow a test's clock. A task waits in its real queue, a century ahead, until the clock reaches it. */
@NullMarked
package net.sf.surrogate.internal.timers;

import org.jspecify.annotations.NullMarked;
