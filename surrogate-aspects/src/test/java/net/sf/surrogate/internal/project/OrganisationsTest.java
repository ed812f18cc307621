package net.sf.surrogate.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrganisationsTest {
    @ParameterizedTest
    @CsvSource({
        "com.acme.shop.billing,   com.acme",
        "de.acme.shop,            de.acme",
        "org.apache.commons.text, org.apache.commons",
        "io.github.ada.shop,      io.github.ada",
        "uk.co.acme.shop,         uk.co.acme",
        "org.apache,              org.apache",
        "shop.billing,            shop",
        "com,                     com"
    })
    void anOrganisationIsThePartOfANameThatHasOneOwner(String name, String organisation) {
        assertThat(Organisations.of(name)).isEqualTo(organisation);
    }

    @ParameterizedTest
    @CsvSource({"com/acme/shop/Till, com.acme", "org/apache/Till, org.apache", "Till, ''"})
    void aClassIsJudgedByItsPackageAlone(String name, String organisation) {
        assertThat(Organisations.ofClass(name)).isEqualTo(organisation);
    }
}
