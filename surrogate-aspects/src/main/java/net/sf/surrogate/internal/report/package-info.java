/** The wording of values, places and suggestions in messages. */
@NullMarked
package net.sf.surrogate.internal.report;

import org.jspecify.annotations.NullMarked;
