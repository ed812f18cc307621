package com.acme

object Counter {
    val start = Registry.size()
    private val step by lazy { Registry.size() }
    private var count = start

    fun next(): Int {
        count += step
        return count
    }
}

class Ticket private constructor(val number: Int) {
    companion object {
        private var issued = 0

        fun issue() = Ticket(++issued)
    }
}
