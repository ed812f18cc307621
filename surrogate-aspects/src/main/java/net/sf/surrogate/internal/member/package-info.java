/** Methods and constructors as reflection sees them: finding them, and the values that fit them. */
@NullMarked
package net.sf.surrogate.internal.member;

import org.jspecify.annotations.NullMarked;
