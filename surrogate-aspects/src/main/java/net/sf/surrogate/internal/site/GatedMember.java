package net.sf.surrogate.internal.site;

import java.lang.invoke.MethodHandle;

/** A stand-in's first argument: the member that it stands in for this time. */
public interface GatedMember {
    Site site();

    /** The real member, with {@code Object} for every reference type. It is to be invoked at once. */
    MethodHandle real() throws ReflectiveOperationException;
}
