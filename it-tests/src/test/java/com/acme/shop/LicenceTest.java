package com.acme.shop;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.junit5.SuppressStaticInit;
import org.junit.jupiter.api.Test;

// @start region="static-init"
@SuppressStaticInit(Licence.class)
class LicenceTest {
    @Test
    void worksWithoutALicenceServer() {
        assertThat(Licence.seats(2)).isEqualTo(10);
    }
}
// @end
