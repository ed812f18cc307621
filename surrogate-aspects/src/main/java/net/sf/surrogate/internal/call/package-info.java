/** The path of one call, from an open gate through the stand-in and its advice to an outcome. */
@NullMarked
package net.sf.surrogate.internal.call;

import org.jspecify.annotations.NullMarked;
