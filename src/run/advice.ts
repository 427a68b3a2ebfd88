// Fits findings to what the run as a whole has shown, and to the flags that it was given.
import type { Finding } from '../engine/result.js';
import type { RunOptions } from './options.js';
import { keepingDoubtsIfOld, type FileResult } from './results.js';

/** Keeps the doubts of the fixes that the age of the code bears out. `isOld` is what the transforms have shown. */
export function withDueDoubts(files: readonly FileResult[], isOld: boolean, wasMended: boolean): FileResult[] {
  const parted = files.map(({ isProvenOld, ...file }) => ({ isProvenOld, file }));
  const isOldRun = isOld || parted.some(({ isProvenOld }) => isProvenOld);
  const ifMended = (finding: Finding): Finding =>
    wasMended && finding.needsOldRun === 'or-mended' ? { ...finding, needsOldRun: false } : finding;
  return parted.map(({ file }) => keepingDoubtsIfOld({ ...file, findings: file.findings.map(ifMended) }, isOldRun));
}

/** A message that suggests one of these flags does so in its last words: ", or use --compile". */
const SUGGESTED_FLAGS = ['compile', 'dependencies'] as const;

export function withoutGivenFlags(files: readonly FileResult[], options: RunOptions): readonly FileResult[] {
  const given = SUGGESTED_FLAGS.filter((flag) => options[flag]);
  if (given.length === 0) return files;
  const suggestion = new RegExp(`, or use --(${given.join('|')})$`);
  return files.map((file) => ({
    ...file,
    findings: file.findings.map((finding) => ({ ...finding, message: finding.message.replace(suggestion, '') })),
  }));
}
