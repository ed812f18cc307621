/** Finds what the test classes declare, from their bytes, before any of them is loaded. */
@NullMarked
package net.sf.surrogate.internal.scan;

import org.jspecify.annotations.NullMarked;
