package com.acme

import net.sf.surrogate.core.Mocks.whenCalled
import net.sf.surrogate.junit5.FreshStatics
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.RepeatedTest
import org.junit.jupiter.api.RepetitionInfo

@FreshStatics(Counter::class, Ticket::class)
class FreshStaticsTest {
    @RepeatedTest(2)
    fun `an object and a companion start clean`(round: RepetitionInfo) {
        whenCalled { Registry.size() }.willReturn(round.currentRepetition)

        assertEquals(2 * round.currentRepetition, Counter.next())
        assertEquals(1, Ticket.issue().number)
    }
}
