package com.acme.shop;

import org.junit.jupiter.api.BeforeEach;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.core.MockGroup;

// @start region="policy"
/** A policy: any test class that implements it has a silent logger. */
interface QuietLog {
    @BeforeEach
    default void silenceTheLog(@MockAllOf(type = Log.class, name = "log*") MockGroup log) {}
}
// @end
