package shelf

import java.lang.annotation.Retention
import java.lang.annotation.RetentionPolicy

Retention(RetentionPolicy.RUNTIME)
annotation class StoredIn(val store: Class<*>)

trait Lendable {
    fun lend(): Boolean
}

enum class Format(val grams: Int) {
    PAPERBACK : Format(300)
    HARDBACK : Format(700)

    fun isHeavy() = grams > 500
}

[Table("books", "title", "author") StoredIn(javaClass<Shelf>())]
class Book([NotBlank] val title: String, [Column("writer", 80)] val author: String, val format: Format) : Lendable {
    var loans = 0
        set(value) {
            $loans = Math.max(0, value)
        }

    [Exposed] val isPopular: Boolean get() = loans > 1

    override fun lend(): Boolean {
        loans += 1
        return !format.isHeavy()
    }
}
