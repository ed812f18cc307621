package net.sf.surrogate.internal.mockito;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.member.Hierarchy;
import org.jspecify.annotations.Nullable;

/** Searches what Mockito's own objects hold. The names and nesting of their fields differ between its versions. */
final class MockitoFields {
    private MockitoFields() {}

    /** Returns the first wanted object that is at most this many fields or elements away, or null if there is none. */
    static @Nullable Object find(@Nullable Object holder, int depth, Predicate<Object> wanted) {
        if (holder == null || wanted.test(holder)) {
            return holder;
        }
        for (Object held : depth == 0 ? Lists.of() : heldBy(holder)) {
            Object found = find(held, depth - 1, wanted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static List<@Nullable Object> heldBy(Object holder) {
        List<@Nullable Object> held = new ArrayList<>();
        if (holder instanceof Collection<?> elements && Hierarchy.isJdk(holder.getClass())) {
            held.addAll(elements);
        } else if (holder.getClass().getName().startsWith("org.mockito.internal.")) {
            for (Field field : holder.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && Backports.tryToOpen(field)) {
                    held.add(PrivateFields.read(field, holder));
                }
            }
        }
        return held;
    }
}
