package shelf

import kotlin.test.assertEquals
import kotlin.test.assertNull
import org.junit.Test

class ShelfTest {
    val shelf = Shelf.sample()

    [Test] fun findsABookByItsTitle() {
        assertEquals("Joyce", shelf.find("Ulysses")?.author)
        assertNull(shelf.find("Dracula"))
    }

    [Test] fun weighsAllItsBooks() {
        assertEquals(2, shelf[0].size())
        assertEquals(1000, shelf.weight)
    }

    [Test] fun trimsTheNameOfItsRoom() {
        shelf.room = " hall "
        assertEquals("hall", shelf.room)
    }
}
