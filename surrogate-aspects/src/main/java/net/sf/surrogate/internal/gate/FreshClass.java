package net.sf.surrogate.internal.gate;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.LiveMockCounts;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/**
 * A class whose static state some test makes anew, and the choice of the store that a thread sees. If such a test is the first to use the
 * class, the real initialiser is skipped, and all other tests share one store in place of the real fields.
 */
public final class FreshClass {
    /** The keys of all such classes' gates. Their names rule out most other classes with one look-up. */
    private static final Set<CallKey> KEYS = ConcurrentHashMap.newKeySet();

    private static final Set<String> NAMES = ConcurrentHashMap.newKeySet();

    private static final ClassValue<AtomicReference<@Nullable FreshClass>> OF_CLASS = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable FreshClass> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    final Class<?> type;
    final List<CallKey> keys = new ArrayList<>();

    /** Throws if a gate is missing. */
    final Runnable check;

    /** Runs a copy of the static initialiser. */
    final Runnable initialiser;

    private final Set<String> fields;
    private volatile @Nullable StaticStore shared;

    /** Whether the JVM has been asked to initialise the class, after which it is known whether the real fields serve. */
    private volatile boolean triggered;

    public FreshClass(Class<?> type, Set<String> fields, Runnable check, Runnable initialiser) {
        this.type = type;
        this.fields = fields;
        this.check = check;
        this.initialiser = initialiser;
        keys.add(CallKey.of(keyOf(ClassFiles.nameOf(type))));
        fields.forEach(field -> keys.add(CallKey.of(FieldGate.keyOf(field))));
    }

    /** Returns the key of the gates in a class's constructors and static methods. */
    public static String keyOf(String className) {
        return "first use of " + className;
    }

    /** Returns what is known of a class, or null if no test has asked for its state anew. */
    public static @Nullable FreshClass of(Class<?> type) {
        return NAMES.contains(type.getName()) ? OF_CLASS.get(type).get() : null;
    }

    /** Tells whether a gate with this key may be such a class's. */
    static boolean mayOwn(CallKey key) {
        return KEYS.contains(key);
    }

    public boolean isIn(Scope scope) {
        FreshClass known = of(type);
        return known != null && scope.substitutes().get(known) != null;
    }

    /** Gives the scope an empty store for the class. */
    public void putIn(Scope scope) {
        OF_CLASS.get(type).compareAndSet(null, this);
        NAMES.add(type.getName());
        KEYS.addAll(keys);
        scope.substitutes().put(new StaticStore(Objects.requireNonNull(of(type))), check);
    }

    /** Tells whether this thread's test has its own store, and if so keeps the real fields out of use for good. */
    boolean replacesRealInitialiser() {
        if (CurrentScope.get().substitutes().get(this) == null) {
            return false;
        }
        shared = new StaticStore(this);
        LiveMockCounts.OF_JVM.add(keys, 1);
        return true;
    }

    boolean isShared(StaticStore store) {
        return store == shared;
    }

    /** Returns the store that holds a field for this thread, or null if the real field does. */
    public static @Nullable StaticStore storeOf(Field field) {
        FreshClass owner = of(field.getDeclaringClass());
        return owner != null && owner.fields.contains(field.getName()) ? owner.store() : null;
    }

    /** Returns the store that this thread sees, initialised, or null if it sees the real fields. */
    public @Nullable StaticStore store() {
        StaticStore store = (StaticStore) CurrentScope.get().substitutes().get(this);
        if (store == null) {
            if (!triggered) {
                Classes.initialise(type);
                triggered = true;
            }
            store = shared;
        }
        if (store != null) {
            store.initialise();
        }
        return store;
    }

    /** Has a class initialised anew for this thread's test, if that is due. The JVM must have initialised it. */
    public static void noteUseOf(Class<?> type) {
        FreshClass fresh = of(type);
        if (fresh != null) {
            fresh.triggered = true;
            var unused = fresh.store();
        }
    }
}
