package com.example.notes

import android.os.Parcelable
import kotlinx.android.parcel.Parcelize

@Parcelize
data class Note(val body: String, val isDone: Boolean = false) : Parcelable
