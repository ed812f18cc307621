/** Has AspectJ weave {@code surrogate.pointcut}, and tells which members a hand-written pointcut reaches. */
@NullMarked
package net.sf.surrogate.internal.weave.pointcut;

import org.jspecify.annotations.NullMarked;
