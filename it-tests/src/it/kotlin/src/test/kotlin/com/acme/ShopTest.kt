package com.acme

import kotlinx.coroutines.runBlocking
import net.sf.surrogate.core.Args.anyArg
import net.sf.surrogate.core.Args.anyValue
import net.sf.surrogate.core.MockMethod
import net.sf.surrogate.core.Mocks.whenCalled
import net.sf.surrogate.core.SurrogateManager
import net.sf.surrogate.junit5.MockMethodOf
import net.sf.surrogate.junit5.Surrogate
import net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

@Surrogate
class ShopTest {
    private val manager = SurrogateManager.getInstance()

    // @start region="kotlin"
    @MockMethodOf(type = Registry::class, name = "size")
    lateinit var size: MockMethod

    @Test
    fun `a function of an object`() {
        size.willReturn(3)
        assertEquals(3, Registry.size())
    }

    @Test
    fun `a function of a companion`(@MockMethodOf(type = Basket.Companion::class, name = "limit") limit: MockMethod) {
        limit.willReturn(10)
        assertEquals(10, Basket.limit())
    }

    @Test
    fun `a top-level function`() {
        whenCalled { tax() }.willReturn(19)
        assertEquals(19, tax())
    }

    @Test
    fun `a suspend function`(@MockMethodOf(type = Basket::class, name = "price") price: MockMethod) {
        price.given("EUR", anyArg()).willReturn("mocked") // the last argument is the continuation
        assertEquals("mocked", runBlocking { Basket(1).price("EUR") })
    }
    // @end

    @Test
    fun `a top-level function by name`() {
        manager.addMockMethod(MockMethod(Class.forName("com.acme.ShopKt"), "tax")).willReturn(19)
        assertEquals(19, tax())
    }

    @Test
    fun `a written call has its default arguments filled in`() {
        whenCalled { greeting(anyValue(String::class.java)) }.willReturn("twice")
        assertEquals(listOf("twice", "twice", "real Ada"), listOf(greeting("Ada"), greeting("Bob", 2), greeting("Ada", 1)))
        assertThatCall { greeting("Ada") }.wasCalledTimes(1)
    }

    @Test
    fun `a written call of an object, a companion, a unit function or a constructor`() {
        val receipt = Receipt(1, "prepared")
        whenCalled { Registry.size() }.willReturn(3)
        whenCalled { Basket.limit() }.willReturn(10)
        whenCalled { receipt.print(2) }.willDoNothing().expectCalls(1)
        whenCalled { Receipt(7, "seven") }.willReturn(receipt)
        Receipt(7, "seven").print(2)
        assertEquals(13, Registry.size() + Basket.limit())
    }

    @Test
    fun `a reference stands for any arguments`() {
        whenCalled(::tax).willReturn(19)
        whenCalled(Receipt::print).willDoNothing()
        whenCalled(::greeting).willReturn("mock")
        assertEquals("mock", greeting("Ada"))
        Receipt().print(1)
        assertEquals(19, tax())
    }

    @Test
    fun `a constructor is mocked also where defaults are used`(
        @MockMethodOf(type = Receipt::class, name = "<init>", params = [Int::class, String::class]) created: MockMethod,
    ) {
        created.expectCalls(1)
        assertEquals(0, Receipt(note = "real").cents)
    }

    @Test
    fun `a spy counts a suspend function once, however often it resumes`(
        @MockMethodOf(type = Basket::class, name = "price") price: MockMethod,
        @MockMethodOf(type = Basket::class, name = "<init>") newBasket: MockMethod,
        @MockMethodOf(type = System::class, name = "nanoTime") clock: MockMethod,
    ) {
        price.willCallReal().thenReturn("second call").expectCalls(1)
        newBasket.willCallReal().expectCalls(2)
        clock.willReturn(5)
        assertEquals("real EUR 2 5", runBlocking { Basket(2).price("EUR") })
    }

    @Test
    fun `the wrong owner of a companion's function is corrected`() {
        assertThatThrownBy { MockMethod(Basket::class.java, "limit") }
            .hasMessageContaining("Name Basket.Companion::class as the type.")
    }

    @Test
    fun `an inline function is refused`() {
        assertThatThrownBy { manager.addMockMethod(MockMethod(Class.forName("com.acme.ShopKt"), "twice")) }
            .hasMessageContaining("it is a Kotlin inline function")
    }
}
