/** The JVM's one weaving session and its transformer, which decide what happens to each class. */
@NullMarked
package net.sf.surrogate.internal.weave;

import org.jspecify.annotations.NullMarked;
