/** How Surrogate starts: as a Java agent, from the JUnit Platform, or from the extension. */
@NullMarked
package net.sf.surrogate.junit5.internal.agent;

import org.jspecify.annotations.NullMarked;
