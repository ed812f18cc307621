/** The {@code surrogate.*} settings. */
@NullMarked
package net.sf.surrogate.internal.settings;

import org.jspecify.annotations.NullMarked;
