package com.acme

import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

@JvmInline
value class UserId(val text: String)

object Settings {
    fun timeout(factor: Int = 1): Duration = factor.seconds

    fun owner(): UserId? = UserId("real")

    fun load(): Result<String> = Result.success("real")

    fun section(name: String): Section? = Section(name)

    fun <T> first(values: List<T>): T = values.first()
}

class Section(val name: String) {
    var size = 0
    private var reads = 0

    fun getReads() = reads

    fun read(key: String, fallback: String = "none"): String = "real ${reads++}"

    fun grow() {
        size++
    }

    fun banner() = motto

    companion object {
        val motto = "real"
        val unread = "real"
    }
}

data class Customer(val name: String, val visits: Int = 1) {
    fun greet(id: UserId, listener: (String) -> Unit) = "real"
}

fun newSection() = Section("new")

fun Section.title() = "real"

val currency = "real".uppercase()

fun price() = "5 $currency"
