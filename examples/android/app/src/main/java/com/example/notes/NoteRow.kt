package com.example.notes

import android.view.View
import kotlinx.android.extensions.LayoutContainer
import kotlinx.android.synthetic.main.item_note.*

class NoteRow(override val containerView: View) : LayoutContainer {
    fun bind(note: Note) {
        body.text = note.body
        done.isChecked = note.isDone
    }
}
