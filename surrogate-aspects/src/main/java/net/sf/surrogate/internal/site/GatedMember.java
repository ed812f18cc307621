package net.sf.surrogate.internal.site;

import java.lang.invoke.MethodHandle;

/** The member that a stand-in is bound to. */
public interface GatedMember {
    Site site();

    /** The real member, with {@code Object} for every reference type. It is to be invoked at once. */
    MethodHandle real() throws ReflectiveOperationException;
}
