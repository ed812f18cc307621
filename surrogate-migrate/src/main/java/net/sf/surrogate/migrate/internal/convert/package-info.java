/** Turns one file's uses of PowerMock into Surrogate's and Mockito's. */
@NullMarked
package net.sf.surrogate.migrate.internal.convert;

import org.jspecify.annotations.NullMarked;
