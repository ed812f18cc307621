/** The guard against real I/O, and a test's environment variables. Both act through hooks in the JDK. */
@NullMarked
package net.sf.surrogate.internal.io;

import org.jspecify.annotations.NullMarked;
