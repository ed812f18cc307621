/** What stands behind the gates in woven classes. Each is numbered as it is written, and linked as it first opens. */
@NullMarked
package net.sf.surrogate.internal.gate;

import org.jspecify.annotations.NullMarked;
