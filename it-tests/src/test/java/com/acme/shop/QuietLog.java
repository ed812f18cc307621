package com.acme.shop;

import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.junit5.MockAllOf;
import org.junit.jupiter.api.BeforeEach;

// @start region="policy"
/** A policy: any test class that implements it has a silent logger. */
interface QuietLog {
    @BeforeEach
    default void silenceTheLog(@MockAllOf(type = Log.class, name = "log*") MockGroup log) {}
}
// @end
