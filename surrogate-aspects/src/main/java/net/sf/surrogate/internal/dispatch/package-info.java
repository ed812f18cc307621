/** Where woven code enters Surrogate. */
@NullMarked
package net.sf.surrogate.internal.dispatch;

import org.jspecify.annotations.NullMarked;
