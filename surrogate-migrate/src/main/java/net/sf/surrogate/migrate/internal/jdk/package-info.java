/** What the recipe needs of later Java versions, so that it runs on Java 8. */
@NullMarked
package net.sf.surrogate.migrate.internal.jdk;

import org.jspecify.annotations.NullMarked;
