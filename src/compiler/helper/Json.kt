package ktmigrate

/** Leaves out the entries that are null, false or empty. */
fun json(value: Any?): String = StringBuilder().apply { appendJson(value) }.toString()

private fun StringBuilder.appendJson(value: Any?) {
    when (value) {
        null, is Boolean, is Int -> append(value)
        is Map<*, *> -> appendAll("{", value.entries.filter { it.value !in setOf(null, false, emptyList<Any>()) }, "}")
        is Iterable<*> -> appendAll("[", value, "]")
        is Map.Entry<*, *> -> append("\"${value.key}\":").appendJson(value.value)
        else -> {
            append('"')
            for (char in value.toString()) if (char in "\"\\" || char !in ' '..'~') append("\\u%04x".format(char.code)) else append(char)
            append('"')
        }
    }
}

private fun StringBuilder.appendAll(open: String, items: Iterable<*>, close: String) {
    append(open)
    for ((index, item) in items.withIndex()) append(if (index > 0) "," else "").appendJson(item)
    append(close)
}
