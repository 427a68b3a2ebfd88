package com.example.notes

import android.app.Activity
import android.os.Bundle
import kotlinx.android.synthetic.main.activity_notes.*

class NotesActivity : Activity() {
    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        setContentView(R.layout.activity_notes)
        add.setOnClickListener { show(Note(draft.text.toString())) }
    }

    private fun show(note: Note) {
        val row = NoteRow(layoutInflater.inflate(R.layout.item_note, notes, false))
        row.bind(note)
        notes.addView(row.containerView)
        // Only the landscape layout has it.
        total?.text = notes.childCount.toString()
    }
}
