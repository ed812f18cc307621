/** Which mocks are live for which test, and which test a thread works for. */
@NullMarked
package net.sf.surrogate.internal.scope;

import org.jspecify.annotations.NullMarked;
