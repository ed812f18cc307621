/** What Surrogate asks of the JVM's reflection and class loading, with errors that name the fix. */
@NullMarked
package net.sf.surrogate.internal.jvm;

import org.jspecify.annotations.NullMarked;
