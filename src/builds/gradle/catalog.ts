// A version catalog, as the variables `libs.…` that it gives a script.
import type * as Toml from 'smol-toml';
import { load } from '../../lazy.js';
import { Lines } from '../../text/lines.js';
import type { Declarations, Read } from '../declarations.js';
import { literal, type Definitions } from './assignments.js';
import { statementsOf } from './script.js';

const tableOf = (value: unknown): Readonly<Record<string, unknown>> => (typeof value === 'object' ? { ...value } : {});

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

const accessorOf = (alias: unknown): string => String(alias).replace(/[-_]/g, '.');

export function catalogDefinitions(path: string, read: Read, into: Declarations): Definitions {
  const text = read(path) ?? '';
  const { parse, TomlError } = load('smol-toml') as typeof Toml;
  try {
    return definitionsOf(parse(text.replace(/^\uFEFF/, '')));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const place = { path, offset: new Lines(text).startOf(error.line) };
    into.problems.push({ place, message: `cannot read this catalog (${error.message.split('\n')[0]}); mend it` });
    return [];
  }
}

function definitionsOf({ versions, libraries, bundles, plugins }: Readonly<Record<string, unknown>>): Definitions {
  const plainVersion = (version: unknown): string => {
    const { strictly, require, prefer } = tableOf(version);
    return textOf(version) ?? textOf(prefer ?? require ?? strictly) ?? '';
  };
  const notationOf = (library: unknown): string => {
    const { id: plugIn, module, group, name, version } = tableOf(library);
    const reference = textOf(tableOf(version).ref);
    const id = textOf(module ?? plugIn) ?? `${textOf(group) ?? ''}:${textOf(name) ?? ''}`;
    return textOf(library) ?? `${id}:${plainVersion(reference ? tableOf(versions)[reference] : version)}`;
  };
  const each = (
    table: unknown,
    prefix: string,
    expressionOf: (value: unknown) => Definitions[number][1],
  ): Definitions =>
    Object.entries(tableOf(table)).map(([alias, value]) => [prefix + accessorOf(alias), expressionOf(value)]);
  return [
    ...each(versions, 'libs.versions.', (version) => literal(plainVersion(version))),
    ...each(libraries, 'libs.', (library) => literal(notationOf(library))),
    ...each(plugins, 'libs.plugins.', (plugIn) => literal(notationOf(plugIn))),
    ...each(bundles, 'libs.bundles.', (aliases) =>
      statementsOf(
        `[${[aliases]
          .flat()
          .map((alias) => `libs.${accessorOf(alias)}`)
          .join()}]`,
      ).flat(),
    ),
  ];
}
