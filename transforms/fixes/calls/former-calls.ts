import { lazy } from '../../../src/lazy.js';
import { note, span } from '../../../src/rewrite/edits.js';
import type { Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix, FormerFunction } from '../../../src/rewrite/fix.js';
import { removeImport } from '../../../src/rewrite/imports.js';
import { ancestryOf, hasUnknownMembers } from '../../../src/rewrite/types.js';
import { mayBeMissing } from '../../../src/rewrite/unresolved.js';
import { headerOf } from '../../../src/syntax/parts/header.js';
import { siteOf, type CallSite } from './call-site.js';
import { expansionsOf } from './expand.js';

/** Makes the `run` of a fix that has rows of the old library: each call of a stand-in gives way to what its row says. */
export function formerCalls(rows: readonly FormerFunction[]): NonNullable<Fix['run']> {
  const byOld = lazy(() => new Map(rows.map((row) => [row.old, row])));
  const paths = lazy(() => new Set(rows.map(pathOfRow)));
  return function* (file) {
    for (const call of file.calls) {
      const found = call.isResolved ? byOld().get(call.symbol?.formerRow ?? '') : undefined;
      const row = found && inReleaseOf(file, found);
      if (!row || mayBeMissing(call.name, file) || [call.receiver, ...call.implicitReceivers].some(hasUnknownMembers))
        continue;
      if (row.isOfJava && call.implicitReceivers[0] && !ancestryOf(call.receiver).some(isJavaClass)) continue;
      const site = siteOf(call, file);
      const place = span(call.nameStart, call.nameStart);
      if (row.now === undefined) yield note('removed-library', place, `${call.name} is gone; ${row.note}`);
      else if (site && !site.arguments.some(({ node }) => file.typeAt(node)?.isError))
        yield { cause: place, repairs: repairsBy(row, row.now, site, file) };
    }
    for (const known of file.formerImports.length > 0 ? headerOf(file.syntax).imports : []) {
      const isIdle = !file.calls.some(({ symbol }) => symbol?.formerRow && symbol.qualifiedName === known.path);
      if (file.formerImports.includes(known.path) && paths().has(known.path) && isIdle)
        yield {
          cause: span(known.node.start, known.node.start),
          repairs: [file.rewrite(removeImport(file.syntax, known))],
        };
    }
  };
}

const isJavaClass = ({ symbol }: Type): boolean => !!symbol?.isJava;

function inReleaseOf(file: CompiledFile, row: FormerFunction): FormerFunction {
  const { except } = row;
  if (!except) return row;
  const applies = 'before' in except ? file.version().isBefore(except.before) : file.version().isFrom(except.from);
  return applies ? { ...row, ...except } : row;
}

export const pathOfRow = (row: FormerFunction): string =>
  `${row.package ?? 'kotlin'}.${/(\w+)(\(|: )/.exec(row.old.replace(/<.*?> /, ''))?.[1]}`;

function repairsBy(row: FormerFunction, now: string, site: CallSite, file: CompiledFile): FileRewrite[] {
  const notes = row.note ? [{ ...note('changed-behaviour', site.callee.last, row.note), subject: row.note }] : [];
  const { receiver } = site.call;
  const staleImports = [
    ...file.formerImports.filter((path) => path === pathOfRow(row) && !site.call.symbol?.receiver),
    ...(receiver?.symbol?.kind === 'object' ? [receiver.name ?? ''] : []),
  ];
  return [...expansionsOf({ ...row, now, isOfLibrary: true }, site, file)].map((rewrite) => ({
    ...rewrite,
    notes,
    staleImports,
    provesOld: !row.isRecent,
  }));
}
