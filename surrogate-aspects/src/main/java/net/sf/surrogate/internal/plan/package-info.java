/** Works out, from what the test classes declare, the methods and calls that must be woven. */
@NullMarked
package net.sf.surrogate.internal.plan;

import org.jspecify.annotations.NullMarked;
