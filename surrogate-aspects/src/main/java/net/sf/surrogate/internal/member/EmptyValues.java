package net.sf.surrogate.internal.member;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedTransferQueue;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;
import org.objenesis.ObjenesisStd;

/** What a mock with no outcome returns. */
public final class EmptyValues {
    private static final Map<Class<?>, Supplier<?>> OTHERS = new HashMap<>();

    static {
        OTHERS.put(Optional.class, Optional::empty);
        OTHERS.put(OptionalInt.class, OptionalInt::empty);
        OTHERS.put(OptionalLong.class, OptionalLong::empty);
        OTHERS.put(OptionalDouble.class, OptionalDouble::empty);
        OTHERS.put(Stream.class, Stream::empty);
        OTHERS.put(IntStream.class, IntStream::empty);
        OTHERS.put(LongStream.class, LongStream::empty);
        OTHERS.put(DoubleStream.class, DoubleStream::empty);
        OTHERS.put(Iterator.class, Collections::emptyIterator);
        OTHERS.put(Enumeration.class, Collections::emptyEnumeration);
    }

    /** The classes that stand in for an abstract collection type. The first that is of the type is taken. */
    private static final List<Class<?>> COLLECTIONS = Lists.of(
            ArrayList.class,
            LinkedHashSet.class,
            TreeSet.class,
            ArrayDeque.class,
            LinkedBlockingDeque.class,
            LinkedTransferQueue.class,
            LinkedHashMap.class,
            TreeMap.class,
            ConcurrentHashMap.class,
            ConcurrentSkipListMap.class);

    private EmptyValues() {}

    /** Returns the type's empty value: zero, false, null, or a new empty container. */
    public static @Nullable Object of(Class<?> type) {
        Class<?> unboxed = Assignment.unboxed(type);
        if (unboxed.isPrimitive()) {
            return unboxed == void.class ? null : Array.get(Array.newInstance(unboxed, 1), 0);
        }
        Supplier<?> other = OTHERS.get(type);
        if (other != null) {
            return other.get();
        }
        boolean collection =
                type == Iterable.class || Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
        return collection && Hierarchy.isJdk(type) ? emptyCollection(type) : null;
    }

    /** Tells whether the type's empty value is one object that all code shares. */
    @SuppressWarnings({"ReferenceEquality", "IdentityBinaryExpression"})
    public static boolean isShared(Class<?> type) {
        return OTHERS.containsKey(type) && of(type) == of(type);
    }

    /** Returns an instance on which no constructor ran. */
    public static <T> T blank(Class<T> type) {
        // Objenesis caches by class name, which would pin the class and confuse two loaders.
        return new ObjenesisStd(false).newInstance(type);
    }

    private static @Nullable Object emptyCollection(Class<?> type) {
        Class<?> concrete = type;
        if (!MemberLookup.isInstantiable(type)) {
            concrete = COLLECTIONS.stream()
                    .filter(type::isAssignableFrom)
                    .findFirst()
                    .orElse(type);
        }
        try {
            return concrete.getConstructor().newInstance();
        } catch (ReflectiveOperationException needsArguments) {
            return null;
        }
    }
}
