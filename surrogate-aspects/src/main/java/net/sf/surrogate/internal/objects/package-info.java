/** Makes mock objects: instances on which no constructor ran, and whose methods lead to the stand-in. */
@NullMarked
package net.sf.surrogate.internal.objects;

import org.jspecify.annotations.NullMarked;
