/** Woven places at run time: which member each one runs, and whether any mock wants it. */
@NullMarked
package net.sf.surrogate.internal.site;

import org.jspecify.annotations.NullMarked;
