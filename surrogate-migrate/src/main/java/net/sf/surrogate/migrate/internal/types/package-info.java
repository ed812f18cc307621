/** What Java's rules say about types, members and calls. */
@NullMarked
package net.sf.surrogate.migrate.internal.types;

import org.jspecify.annotations.NullMarked;
