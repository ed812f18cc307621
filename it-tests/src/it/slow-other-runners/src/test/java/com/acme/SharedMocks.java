package com.acme;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;

public abstract class SharedMocks {
    @MockMethodOf(type = Coin.class, name = "toss")
    MockMethod toss;
}
