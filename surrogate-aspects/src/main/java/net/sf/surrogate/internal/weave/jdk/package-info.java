/** Places hooks in methods of the JDK. */
@NullMarked
package net.sf.surrogate.internal.weave.jdk;

import org.jspecify.annotations.NullMarked;
