/** What Surrogate asks of Mockito, where the tests have it. */
@NullMarked
package net.sf.surrogate.internal.mockito;

import org.jspecify.annotations.NullMarked;
