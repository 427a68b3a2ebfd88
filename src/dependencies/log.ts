// Reads what Maven prints.
import { stripVTControlCharacters } from 'node:util';
import type { Module } from '../builds/declarations.js';

export interface Named extends Module {
  readonly version?: string;
}

/** Why Maven gave no answer for a sheet. */
export interface Refusal {
  /** The sheet, by its folder or as `group:artifact`. */
  readonly sheet?: string;
  /** The line at fault, and the folder of the sheet that has it. */
  readonly line?: { readonly number: number; readonly folder: string };
  /** The way from a dependency of the sheet to the one at fault, as far as Maven tells it. */
  readonly way: readonly Named[];
  /** A pom that Maven needed in order to read on, and could not get. */
  readonly lostPom?: Required<Named>;
  readonly reason: string;
}

export interface Log {
  readonly refusals: readonly Refusal[];
  /** An error that is about Maven itself, and no dependency. */
  readonly failure?: string;
  /** The libraries whose poms Maven passed over as invalid. */
  readonly invalid: readonly Named[];
  readonly relocations: readonly { readonly from: Named; readonly to: Named }[];
}

const NAME = /([\w.-]+):([\w.-]+)((?::(?:[[(][^\s:]*|[\w.+-]*\w))*)/;
const SHEET_FILE = /[\\/]([\w-]+)[\\/]pom\.xml/;
const ADVICE = /^(To see the full|Re-run Maven|For more information|After correcting|\[Help \d|mvn )/;
/** Of an error that takes several lines. */
const START = /^(Failed to execute goal|The project |The projects in|[\w.]+\.InvalidDependencyVersionException)/;
const PLUG_IN_FAILURE = /^Plugin |\bPlugin\w+Exception|Failed to execute goal org\./;

/** Patterns whose first group is the dependency at fault, or the way to it. The first that matches counts. */
const WAYS = [
  /Failed to collect dependencies at (.+?)(?:: |$)/,
  /found for: Dependency: (\S+)/,
  /cyclic reference: .*? and 'Vertex\{label='(\S+)'/,
  /(?:descriptor for|versions available for|version range for|version for) (\S+)/,
  /version conflict among \[(?:[^,\s]+ -> )*(\S+)/,
  / @ (\S+), /,
];
const LOST_POM = /(?:descriptor for \S+|Non-resolvable \w+ POM:?) (?:.*? )??([\w.-]+):([\w.-]+):pom:([\w.+-]*\w)/;
const SHEETS = [/(?:for|in) project:? ([\w.-]+:[\w.-]+)/, /Edge between 'Vertex\{label='([\w.-]+:[\w.-]+)/];

/** Reads `group:artifact`, which a type, a classifier and a version may follow. */
function named(text: string): Named[] {
  const [, group, artifact, rest = ''] = NAME.exec(text) ?? [];
  return group && artifact ? [{ group, artifact, version: rest.split(':').at(-1) || undefined }] : [];
}

export function readLog(printed: string): Log {
  const text = stripVTControlCharacters(printed);
  const errors = [...text.matchAll(/^\[(?:ERROR|FATAL)\][ \t]*(?:\[ERROR\] )?(\S.*)/gm)]
    .map(([, line = '']) => line.replace(/ ?-> \[Help \d+\].*/, '').trim())
    .filter((line) => line && !ADVICE.test(line));
  const blocks: string[][] = [];
  for (const line of errors) {
    if (START.test(line)) blocks.push([line]);
    else blocks.at(-1)?.push(line);
  }
  const refusals = blocks.flatMap(refusalsIn);
  return {
    refusals,
    failure:
      errors.find((line) => PLUG_IN_FAILURE.test(line)) ??
      (refusals.length === 0 ? errors.slice(0, 3).join(' ') || undefined : undefined),
    invalid: [...text.matchAll(/The POM for (\S+) is invalid/g)].flatMap(([, name = '']) => named(name)),
    relocations: [...text.matchAll(/The artifact (\S+) has been relocated to (\S+)/g)].flatMap(
      ([, old = '', now = '']) => named(old).flatMap((from) => named(now).map((to) => ({ from, to }))),
    ),
  };
}

function refusalsIn([head = '', ...lines]: readonly string[]): Refusal[] {
  if (!head.startsWith('The project ')) {
    // Maven 3.9 lists several faults of a graph, each with its causes, and no way to them.
    const isList = head.includes('Could not collect') && lines.length > 0;
    const faults = isList ? lines.join('\n').split(/\n(?!Caused by)/) : [[head, ...lines].join('\n')];
    return faults.map((fault) => ({ ...causeIn(fault.replaceAll('\n', ': ')), sheet: firstMatch(SHEETS, head) }));
  }
  // A pom that Maven cannot read has a line for each fault, which ends with the file that has it, if that is another.
  const sheet = SHEET_FILE.exec(head)?.[1];
  return lines.map((message) => {
    const [, file, number] = / @ (?:(.+), )?line (\d+)/.exec(message) ?? [];
    const folder = file ? SHEET_FILE.exec(file)?.[1] : sheet;
    const cause = { ...causeIn(message), sheet };
    return folder && number ? { ...cause, way: [], line: { number: Number(number), folder } } : cause;
  });
}

function causeIn(message: string): Omit<Refusal, 'sheet' | 'line'> {
  const [, group, artifact, version] = LOST_POM.exec(message) ?? [];
  return {
    way: firstMatch(WAYS, message)?.split(' -> ').flatMap(named) ?? [],
    lostPom: group && artifact && version ? { group, artifact, version } : undefined,
    reason: message
      .replace(/^.*?(?:Reason: |dependencies for project \S+ (?:Failed to collect dependencies at .+?: )?)/, '')
      .replace(/ @ .*| for project \S+ at .*/, '')
      .replace(/\.$/, ''),
  };
}

const firstMatch = (patterns: readonly RegExp[], text: string): string | undefined =>
  patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
