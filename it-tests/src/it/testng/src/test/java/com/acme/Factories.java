package com.acme;

import org.testng.annotations.Factory;

/** Make two instances of a fixture each. TestNG needs them to be public, so they are not nested in a test. */
public final class Factories {
    private Factories() {}

    public static class OfOuter {
        @Factory
        public Object[] two() {
            return new Object[] {new LifeTest.Outer(), new LifeTest.Outer()};
        }
    }

    public static class OfWithField {
        @Factory
        public Object[] two() {
            return new Object[] {new ParallelTest.WithField(), new ParallelTest.WithField()};
        }
    }
}
