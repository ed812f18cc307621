/** Load-time weaving: ASM prepares a class, and AspectJ weaves it. */
@NullMarked
package net.sf.surrogate.internal.weave;

import org.jspecify.annotations.NullMarked;
