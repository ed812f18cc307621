package net.sf.surrogate.internal.site;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.member.MemberKeys;
import net.sf.surrogate.internal.member.MockedMember;

/**
 * The one object that stands for a member and for every place that may run it, so that the two compare by identity.
 * It is made of text, and so pins no class.
 */
public final class CallKey {
    /** The bits of a key's slot among the counts of live mocks. Keys may share a slot. */
    public static final int SLOT_BITS = 12;

    /** The key of what may apply at any site: the trace, and replacements at a hand-written pointcut. */
    public static final CallKey EVERYWHERE = new CallKey(0);

    private static final Map<String, CallKey> INTERNED = new ConcurrentHashMap<>();

    private final int slot;

    private CallKey(int slot) {
        this.slot = slot;
    }

    public static CallKey of(MockedMember member) {
        return of(member.key());
    }

    /** Returns the one key for a text, such as {@link MemberKeys} makes. */
    public static CallKey of(String text) {
        CallKey known = INTERNED.get(text);
        if (known == null) {
            CallKey created = new CallKey(text.hashCode() & ((1 << SLOT_BITS) - 1));
            known = Backports.orElse(INTERNED.putIfAbsent(text, created), created);
        }
        return known;
    }

    public int slot() {
        return slot;
    }
}
