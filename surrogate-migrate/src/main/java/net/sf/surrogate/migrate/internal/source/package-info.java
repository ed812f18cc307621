/** Java files as text with a typed tree, and edits that keep their comments and layout. */
@NullMarked
package net.sf.surrogate.migrate.internal.source;

import org.jspecify.annotations.NullMarked;
