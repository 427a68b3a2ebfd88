<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.notes">
    <application android:label="@string/app_name">
        <activity android:name=".NotesActivity" />
    </application>
</manifest>
