package com.acme.bench;

import com.acme.Prices;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Woven members that are not mocked at present, though they were before, beside an unwoven one. */
@State(Scope.Thread)
public class RealCall {
    @Param({"false", "true"})
    public boolean otherMocked;

    private int article = 1_000;

    @Setup
    public void mockAndRemove() throws NoSuchMethodException {
        SurrogateManager manager = SurrogateManager.getInstance();
        manager.addMockMethod(new MockMethod(Prices.class, "of"));
        manager.addMockMethod(new MockMethod(Integer.class, "signum"));
        if (wovenMethod() != 0 || wovenJdkCall() != 0) {
            throw new AssertionError("The members are not woven");
        }
        manager.reset();
        if (otherMocked) {
            manager.addMockMethod(new MockMethod(Prices.class, "other"));
        }
    }

    @Benchmark
    public int unwoven() {
        return Prices.unwoven(article);
    }

    @Benchmark
    public int wovenMethod() {
        return Prices.of(article);
    }

    @Benchmark
    public int wovenJdkCall() {
        return Integer.signum(article);
    }
}
