package com.acme

import net.sf.surrogate.core.MockMethod
import net.sf.surrogate.core.SurrogateManager
import net.sf.surrogate.junit5.Surrogate
import spock.lang.Specification

@Surrogate
class SpockTest extends Specification {
    def 'a mock that is added by hand takes effect'() {
        given:
        SurrogateManager.instance.addMockMethod(new MockMethod(Coin, 'toss')).willReturn('heads')

        expect:
        Coin.toss() == 'heads'

        cleanup:
        SurrogateManager.instance.reset()
    }
}
