package shelf

import kotlin.platform.platformStatic
import kotlin.properties.Delegates

class Trimmed {
    private var text = ""

    fun get(thisRef: Any?, desc: PropertyMetadata) = text

    fun set(thisRef: Any?, desc: PropertyMetadata, value: String) {
        text = value.trim()
    }
}

class Shelf [Inject] (val rows: Array<Array<Book>>) {
    [Inject] var label = "fiction"

    val weight by Delegates.lazy {
        rows.fold(0) { (sum, row) -> sum + row.fold(0) { (grams, book) -> grams + book.format.grams } }
    }

    var room: String by Trimmed()

    fun get(row: Int) = rows[row]

    fun find(title: String): Book? {
        data class Hit(val book: Book)

        var hit = null : Hit?
        @search for (row in rows) {
            for (book in row) {
                if (book.title == title) {
                    hit = Hit(book)
                    break @search
                }
            }
        }
        return hit?.book
    }

    class object {
        platformStatic fun sample() = Shelf(array(array(
                Book("Emma", "Austen", Format.PAPERBACK),
                Book("Ulysses", "Joyce", Format.HARDBACK))))
    }
}

fun main(args: Array<String>) {
    val shelf = Shelf.sample()
    shelf.room = " its room "
    println("${shelf.find("Emma")?.author} is on a shelf of ${shelf.weight} g, with ${shelf[0].size()} books in ${shelf.room}")
}
