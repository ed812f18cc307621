/** Load-time weaving: writes gates into classes, as they load or on demand. */
@NullMarked
package net.sf.surrogate.internal.weave;

import org.jspecify.annotations.NullMarked;
