/** Hooks in the classes that are never woven: those of the JDK and of the test runners. */
@NullMarked
package net.sf.surrogate.internal.weave.hooks;

import org.jspecify.annotations.NullMarked;
