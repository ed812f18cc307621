/** What a gate in a user's class calls: the test of whether it is open, and the way from there into a stand-in. */
@NullMarked
package net.sf.surrogate.internal.gate;

import org.jspecify.annotations.NullMarked;
