package net.sf.surrogate.internal.site;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks, in the bytes given to AspectJ, a method that the load-time aspect advises. Invisible to reflection. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Advised {}
