// The replacements that the library names for createTempFile and createTempDir give a Path, with another name and mode.
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite } from '../../../src/rewrite/fix.js';
import { siteOf } from '../calls/call-site.js';
import { expansionsOf } from '../calls/expand.js';

const ENDINGS = new Map([
  ['kotlin.io.createTempFile', ''],
  ['kotlin.io.createTempDir', '.also { it.delete(); if (!it.mkdir()) throw IOException("Unable to create $it") }'],
]);

export function* temporaryFile(error: CompileError, file: CompiledFile): Iterable<FileRewrite, void> {
  const call = file.callAt(error);
  const name = call?.symbol?.qualifiedName ?? '';
  const ending = ENDINGS.get(name);
  const site = call && ending !== undefined ? siteOf(call, file) : undefined;
  if (!site) return;
  const given = (parameter: string): string | undefined =>
    site.arguments.find((each) => each.parameter === parameter)?.parameter;
  const values = [given('prefix') ?? '"tmp"', given('suffix') ?? 'null', given('directory') ?? []].flat();
  const now = `File.createTempFile(${values.join(', ')})${ending}`;
  for (const rewrite of expansionsOf({ now, imports: ['java.io.File', 'java.io.IOException'] }, site, file))
    yield { ...rewrite, staleImports: [name] };
}
