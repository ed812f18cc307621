/** One mock's rules, outcomes, counts and history. Knows nothing of weaving, tests or threads. */
@NullMarked
package net.sf.surrogate.internal.mock;

import org.jspecify.annotations.NullMarked;
