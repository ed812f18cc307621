/** The mocks of several members of one type, which an annotation or {@code Mocks} declares. */
@NullMarked
package net.sf.surrogate.internal.group;

import org.jspecify.annotations.NullMarked;
