package net.sf.surrogate.core;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The types of the lambdas and method references that {@link Mocks#whenCalled} takes. Code need not name them. They are
 * serialisable because that is how Java tells what a lambda calls; nothing is stored.
 */
public interface WrittenCall extends Serializable {
    /** A call that returns nothing. */
    @FunctionalInterface
    interface Void0 extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @throws Throwable anything
         */
        void run() throws Throwable;
    }

    /**
     * A call that returns a value.
     *
     * @param <T> the result
     */
    @FunctionalInterface
    interface Value0<T extends @Nullable Object> extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @return its result
         * @throws Throwable anything
         */
        T call() throws Throwable;
    }

    /**
     * A reference with one parameter that returns nothing.
     *
     * @param <A> the first parameter
     */
    @FunctionalInterface
    interface Void1<A extends @Nullable Object> extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @param first a receiver or an argument
         * @throws Throwable anything
         */
        void run(A first) throws Throwable;
    }

    /**
     * A reference with one parameter that returns a value.
     *
     * @param <A> the first parameter
     * @param <T> the result
     */
    @FunctionalInterface
    interface Value1<A extends @Nullable Object, T extends @Nullable Object> extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @param first a receiver or an argument
         * @return its result
         * @throws Throwable anything
         */
        T call(A first) throws Throwable;
    }

    /**
     * A reference with two parameters that returns nothing.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     */
    @FunctionalInterface
    interface Void2<A extends @Nullable Object, B extends @Nullable Object> extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @param first a receiver or an argument
         * @param second a receiver or an argument
         * @throws Throwable anything
         */
        void run(A first, B second) throws Throwable;
    }

    /**
     * A reference with two parameters that returns a value.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <T> the result
     */
    @FunctionalInterface
    interface Value2<A extends @Nullable Object, B extends @Nullable Object, T extends @Nullable Object>
            extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @param first a receiver or an argument
         * @param second a receiver or an argument
         * @return its result
         * @throws Throwable anything
         */
        T call(A first, B second) throws Throwable;
    }

    /**
     * A reference with three parameters that returns nothing.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     */
    @FunctionalInterface
    interface Void3<A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @param first a receiver or an argument
         * @param second a receiver or an argument
         * @param third a receiver or an argument
         * @throws Throwable anything
         */
        void run(A first, B second, C third) throws Throwable;
    }

    /**
     * A reference with three parameters that returns a value.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     * @param <T> the result
     */
    @FunctionalInterface
    interface Value3<
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    T extends @Nullable Object>
            extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @param first a receiver or an argument
         * @param second a receiver or an argument
         * @param third a receiver or an argument
         * @return its result
         * @throws Throwable anything
         */
        T call(A first, B second, C third) throws Throwable;
    }

    /**
     * A reference with four parameters that returns nothing.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     * @param <D> the fourth parameter
     */
    @FunctionalInterface
    interface Void4<
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object>
            extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @param first a receiver or an argument
         * @param second a receiver or an argument
         * @param third a receiver or an argument
         * @param fourth a receiver or an argument
         * @throws Throwable anything
         */
        void run(A first, B second, C third, D fourth) throws Throwable;
    }

    /**
     * A reference with four parameters that returns a value.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     * @param <D> the fourth parameter
     * @param <T> the result
     */
    @FunctionalInterface
    interface Value4<
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    T extends @Nullable Object>
            extends WrittenCall {
        /**
         * Makes the call. Surrogate never runs this.
         *
         * @param first a receiver or an argument
         * @param second a receiver or an argument
         * @param third a receiver or an argument
         * @param fourth a receiver or an argument
         * @return its result
         * @throws Throwable anything
         */
        T call(A first, B second, C third, D fourth) throws Throwable;
    }
}
