// Compiles the example app against a few stand-ins for Android's classes.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ktmigrate, ROOT, tree } from '../helpers/command.js';

const FIND = 'public <T extends android.view.View> T findViewById(int id) { return null; }';
const PLATFORM = {
  'app.Activity': `class Activity { ${FIND} protected void onCreate(android.os.Bundle b) {} public void setContentView(int id) {}
    public android.view.LayoutInflater getLayoutInflater() { return null; } }`,
  'os.Bundle': 'class Bundle {}',
  'os.Parcel': `class Parcel { public void writeString(String s) {} public String readString() { return null; }
    public void writeInt(int i) {} public int readInt() { return 0; } }`,
  'os.Parcelable': `interface Parcelable { int describeContents(); void writeToParcel(Parcel p, int flags);
    interface Creator<T> { T createFromParcel(Parcel p); T[] newArray(int size); } }`,
  'view.LayoutInflater':
    'class LayoutInflater { public View inflate(int id, View parent, boolean b) { return null; } }',
  'view.View': `class View { ${FIND} public interface Click { void on(View v); } public void setOnClickListener(Click c) {} }`,
  'widget.TextView': `class TextView extends android.view.View { public CharSequence getText() { return null; }
    public void setText(CharSequence text) {} }`,
  'widget.Button': 'class Button extends TextView {}',
  'widget.EditText': 'class EditText extends TextView {}',
  'widget.CheckBox':
    'class CheckBox extends Button { public boolean isChecked() { return false; } public void setChecked(boolean b) {} }',
  'widget.LinearLayout': `class LinearLayout extends android.view.View { public void addView(android.view.View v) {}
    public int getChildCount() { return 0; } }`,
};

function sdk() {
  const sources = Object.entries(PLATFORM).map(([name, code]) => {
    const [owner, simple] = name.split('.');
    return [`${simple}.java`, `package android.${owner}; public ${code}`];
  });
  const cwd = tree(Object.fromEntries(sources));
  execFileSync('javac', ['-d', 'classes', ...sources.map(([path]) => path)], { cwd });
  mkdirSync(join(cwd, 'platforms/android-28'), { recursive: true });
  execFileSync('jar', ['cf', 'platforms/android-28/android.jar', '-C', 'classes', '.'], { cwd });
  return cwd;
}

test('the example compiles with the jar of the SDK, and what a build generates is one finding', () => {
  const folder = tree();
  cpSync(join(ROOT, 'examples/android'), folder, { recursive: true });
  const run = (ANDROID_HOME) =>
    ktmigrate(folder, ['--compile'], { env: { ANDROID_HOME, ANDROID_SDK_ROOT: '' } }).stderr;
  expect(run('')).toMatch(/set ANDROID_HOME[^]*3 files were not checked/);
  const home = sdk();
  expect(run(home)).toContain('Compiles with Kotlin');

  appendFileSync(join(folder, 'app/build.gradle'), "apply plugin: 'kotlin-kapt'\n");
  writeFileSync(
    join(folder, 'app/src/main/java/com/example/notes/Wiring.kt'),
    `package com.example.notes
import com.example.notes.databinding.ItemNoteBinding
fun wire(binding: ItemNoteBinding) = DaggerNotes.builder().title(binding.body, BR.note).build()`,
  );
  expect(run(home).match(/^.*\[compile-error\]/gm)).toEqual([
    expect.stringContaining('what kapt or data binding would generate'),
  ]);
});
