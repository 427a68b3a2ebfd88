// A version catalog, as the variables `libs.…` that it gives a script.
import type * as Toml from 'smol-toml';
import { load } from '../../lazy.js';
import { Lines } from '../../text/lines.js';
import type { Problem, Read } from '../declarations.js';
import { literal, type Definitions } from './assignments.js';
import { statementsOf, type Statement } from './script.js';

type Table = Readonly<Record<string, unknown>>;

const tableOf = (value: unknown): Table => (typeof value === 'object' ? { ...value } : {});

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

const accessorOf = (alias: string): string => alias.replace(/[-_]/g, '.');

const expression = (source: string): Statement => statementsOf(source).flat();

export function catalogAt(path: string, read: Read): { definitions: Definitions; problems: Problem[] } {
  const text = read(path);
  if (text === undefined) return { definitions: [], problems: [] };
  const { parse, TomlError } = load('smol-toml') as typeof Toml;
  try {
    return { definitions: definitionsOf(parse(text.replace(/^\uFEFF/, '')), path, keysIn(text)), problems: [] };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const place = { path, offset: new Lines(text).startOf(error.line) };
    const message = `cannot read this catalog (${error.message.split('\n')[0]}); mend it`;
    return { definitions: [], problems: [{ place, message }] };
  }
}

/** The parser tells no places, so these are those of the lines, by `table.key`. */
function keysIn(text: string): Map<string, number> {
  const offsets = new Map<string, number>();
  let table = '';
  for (const { 1: header, 2: key, index } of text.matchAll(/^\uFEFF?[ \t]*(?:\[(\w+)\]|["']?([\w-]+))/gm))
    if (header) table = header;
    else offsets.set(`${table}.${key}`, index);
  return offsets;
}

function plainVersion(version: unknown): string {
  const { strictly, require, prefer } = tableOf(version);
  return textOf(version) ?? textOf(prefer ?? require ?? strictly) ?? '';
}

function notationOf(library: unknown, start: number): Statement {
  const { id: plugIn, module, group, name, version } = tableOf(library);
  const reference = textOf(tableOf(version).ref);
  const id = textOf(module ?? plugIn) ?? `${textOf(group) ?? ''}:${textOf(name) ?? ''}`;
  const notation = literal(textOf(library) ?? `${id}:${plainVersion(version)}`, start);
  return reference ? [...notation, ...expression(`+ libs.versions.${accessorOf(reference)}`)] : notation;
}

function bundleOf(aliases: unknown): Statement {
  const libraries = [aliases].flat().map((alias) => `libs.${accessorOf(textOf(alias) ?? 'unnamed')}`);
  return expression(`[${libraries.join()}]`);
}

function definitionsOf(catalog: Table, path: string, offsets: ReadonlyMap<string, number>): Definitions {
  const each = (table: string, prefix: string, valueOf: (value: unknown, start: number) => Statement): Definitions =>
    Object.entries(tableOf(catalog[table])).map(([alias, value]) => [
      prefix + accessorOf(alias),
      valueOf(value, offsets.get(`${table}.${alias}`) ?? 0),
      path,
    ]);
  return [
    ...each('versions', 'libs.versions.', (version, start) => literal(plainVersion(version), start)),
    ...each('libraries', 'libs.', notationOf),
    ...each('plugins', 'libs.plugins.', notationOf),
    ...each('bundles', 'libs.bundles.', bundleOf),
  ];
}
