package com.acme.shop;

import net.sf.surrogate.junit5.SuppressStaticInit;
import org.junit.jupiter.api.Test;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

// @start region="static-init"
@SuppressStaticInit(Licence.class)
class LicenceTest {
    @Test
    void worksWithoutALicenceServer() {
        assertThat(Licence.seats(2)).isEqualTo(10);
    }
}
// @end
