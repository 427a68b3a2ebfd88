// The compiler's answers in test/recordings, by a digest of what it was asked.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';

export const keyOf = ({ sources, javaFiles, hasFormerLibrary }) =>
  createHash('sha256')
    .update(JSON.stringify([[...sources], javaFiles.map((path) => readFileSync(path, 'utf8')), hasFormerLibrary]))
    .digest('hex')
    .slice(0, 16);

const fileOf = (name) => new URL(`../recordings/${name}.json.br`, import.meta.url);

export const readRecording = (name) =>
  existsSync(fileOf(name)) ? JSON.parse(brotliDecompressSync(readFileSync(fileOf(name)))) : {};

export const writeRecording = (name, answers) =>
  writeFileSync(fileOf(name), brotliCompressSync(JSON.stringify(answers)));
