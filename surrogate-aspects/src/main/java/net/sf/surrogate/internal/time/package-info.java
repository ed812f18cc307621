/** The clock behind {@code @MockTime}, and what each way of reading the time gives under it. */
@NullMarked
package net.sf.surrogate.internal.time;

import org.jspecify.annotations.NullMarked;
