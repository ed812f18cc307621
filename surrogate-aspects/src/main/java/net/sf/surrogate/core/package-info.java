/** The mock API: {@link net.sf.surrogate.core.MockMethod}, its rules and matchers, and the classic manager. */
@NullMarked
package net.sf.surrogate.core;

import org.jspecify.annotations.NullMarked;
