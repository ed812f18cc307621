package com.acme

import kotlin.time.Duration.Companion.seconds
import net.sf.surrogate.core.Args.anyValue
import net.sf.surrogate.core.Mocks.whenCalled
import net.sf.surrogate.core.Whitebox
import net.sf.surrogate.junit5.Surrogate
import net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall
import org.assertj.core.api.Assertions.assertThatIllegalArgumentException
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

@Surrogate
class WrittenCallsTest {
    @Test
    fun `a function that returns a value class`() {
        whenCalled { Settings.timeout() }.willReturn(5.seconds).thenAnswer { 6.seconds }
        whenCalled { Settings.owner() }.willReturn(UserId("stub"), null)
        whenCalled { Settings.load() }.willReturn(Result.success("stub"))

        assertEquals(listOf(5.seconds, 6.seconds, 2.seconds), listOf(Settings.timeout(), Settings.timeout(), Settings.timeout(2)))
        assertEquals(listOf(UserId("stub"), null), listOf(Settings.owner(), Settings.owner()))
        assertEquals("stub", Settings.load().getOrThrow())
        assertThatCall { Settings.timeout() }.wasCalledTimes(2)
    }

    @Test
    fun `a reference to such a function`() {
        whenCalled(Settings::timeout).willReturn(5.seconds)

        assertEquals(5.seconds, Settings.timeout(9))
    }

    @Test
    fun `a generic result that is unboxed`() {
        whenCalled { Settings.first(listOf(1)) }.willReturn(7)
        whenCalled { Settings.first(listOf(1.seconds)) }.willReturn(7.seconds)

        assertEquals(8, Settings.first(listOf(1)) + Settings.first(listOf(1, 2)))
        assertEquals(7.seconds, Settings.first(listOf(1.seconds)))
    }

    @Test
    fun `a chain with a safe call and default arguments`() {
        whenCalled { Settings.section(anyValue(String::class.java))?.read("a") }.willReturn("found")
        whenCalled { Section("new").read("a") }.willReturn("made")

        assertEquals("found", Settings.section("any")!!.read("a"))
        assertEquals(listOf("made", "real 0"), listOf(Section("new").read("a"), Section("other").read("a")))
    }

    @Test
    @Suppress("UNCHECKED_CAST")
    fun `a constructor's default argument, and matchers in a value class and a cast`() {
        whenCalled {
            Customer("a").greet(UserId(anyValue(String::class.java)), anyValue(Function1::class.java) as (String) -> Unit)
        }.willReturn("stub")

        val customers = listOf(Customer("a"), Customer("a", 1), Customer("a", 2))
        assertEquals(listOf("stub", "stub", "real"), customers.map { it.greet(UserId("any")) {} })
    }

    @Test
    fun `what cannot be matched is refused`() {
        val customer = Customer("a")

        assertThatIllegalArgumentException().isThrownBy { whenCalled(customer::name) }.withMessageContaining("Read the property in a lambda")
        assertThatIllegalArgumentException().isThrownBy { whenCalled { newSection().title() } }.withMessageContaining("passes a new Section")
        assertThatIllegalArgumentException()
            .isThrownBy { whenCalled { Customer("a").copy(visits = 2).name } }
            .withMessageContaining("A default argument is computed from the result of an earlier link")
    }

    @Test
    fun `a property that its own class uses through the field is refused`() {
        val section = Section("a")

        assertThatIllegalArgumentException()
            .isThrownBy { whenCalled { Section.motto } }
            .withMessageContainingAll("Section.banner uses the property's field", "setInternalState(Section::class.java, \"motto\", value)")
        assertThatIllegalArgumentException().isThrownBy { whenCalled { section.size } }.withMessageContaining("Section.grow")
        assertThatIllegalArgumentException().isThrownBy { whenCalled { section.size = 1 } }.withMessageContaining("Section.grow")
        assertThatIllegalArgumentException().isThrownBy { whenCalled { currency } }.withMessageContaining("SettingsKt.price")

        Whitebox.setInternalState(Section::class.java, "motto", "stub")
        assertEquals("stub stub", section.banner() + " " + Section.motto)
    }

    @Test
    fun `any other property is stubbed, as is a function with a getter's name`() {
        val section = Section("a")
        val customer = Customer("a")
        whenCalled { Section.unread }.willReturn("1")
        whenCalled { customer.name }.willReturn("2")
        whenCalled { section.getReads() }.willReturn(3)

        assertEquals("123", Section.unread + customer.name + section.getReads())
    }
}
