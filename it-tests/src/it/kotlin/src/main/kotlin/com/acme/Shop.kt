package com.acme

import kotlinx.coroutines.delay

fun tax(): Int = -1

inline fun twice(block: () -> Int): Int = 2 * block()

fun greeting(name: String, times: Int = 2): String = "real $name".repeat(times)

class Receipt(val cents: Int = 5, val note: String = "real") {
    fun print(copies: Int) {
        error("printed $copies")
    }
}

object Registry {
    fun size(): Int = -1
}

class Basket(val items: Int) {
    suspend fun price(currency: String): String {
        val start = System.nanoTime()
        delay(1)
        return "real $currency ${Basket(try { slowCount() } finally { delay(1) }).items} $start"
    }

    private suspend fun slowCount(): Int = items.also { delay(1) }

    companion object {
        @JvmStatic
        fun limit(): Int = -1
    }
}
