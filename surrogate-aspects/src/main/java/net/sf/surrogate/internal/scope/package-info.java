/** What is live for one test or test class. */
@NullMarked
package net.sf.surrogate.internal.scope;

import org.jspecify.annotations.NullMarked;
