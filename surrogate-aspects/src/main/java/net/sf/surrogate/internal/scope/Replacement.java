package net.sf.surrogate.internal.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * An object that is returned in place of a real one.
 *
 * @param value read at each use
 * @param replaced the members that it replaces anywhere; at a hand-written pointcut it replaces all that it fits
 */
public record Replacement(
        Supplier<@Nullable Object> value, List<MockedMember> replaced, boolean declared, boolean atPointcuts) {

    public static Replacement byHand(Object object) {
        return new Replacement(() -> object, Lists.of(), false, true);
    }

    @Nullable
    Object valueFor(Site site, @Nullable Object receiver, boolean handWritten) {
        boolean applies = handWritten;
        for (int i = 0; !applies && i < replaced.size(); i++) {
            applies = site.runs(replaced.get(i), receiver);
        }
        Object object = applies ? value.get() : null;
        return site.resultType().isInstance(object) ? object : null;
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isAmong(List<Replacement> objects) {
        for (Replacement other : objects) {
            if (other == this) {
                return true;
            }
        }
        return false;
    }

    List<CallKey> keys() {
        List<CallKey> keys = new ArrayList<>();
        replaced.forEach(member -> keys.add(CallKey.of(member)));
        if (atPointcuts) {
            keys.add(CallKey.EVERYWHERE);
        }
        return keys;
    }
}
