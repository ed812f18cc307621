/** Reflective access to private members. */
@NullMarked
package net.sf.surrogate.internal.access;

import org.jspecify.annotations.NullMarked;
